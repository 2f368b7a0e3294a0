export const tiny = (value) => (value === 0 ? '0' : value.toExponential(0));

export const schemeTitle = ({ flux, omega, form, reconstruction, stepper = 'euler' }) =>
  [
    flux ? `\`${flux}\`` : 'recommended',
    omega,
    form,
    reconstruction && `\`${reconstruction}\``,
    stepper !== 'euler' && `\`${stepper}\``,
  ]
    .filter((part) => part || part === 0)
    .join(' ');

/** The order between runs on grids that differ by a factor of 2. */
export const order = (coarse, fine) => Math.log2(coarse / fine).toFixed(2);
