'use kernel';
import { greatestSpeed } from '../schemes/classical-flux';
import { average, choose, dot, jump } from '../systems/vectors';
import type { Program } from './program';
import { GRID_ROW } from './rows';
import type { Site } from './site';
import { classicalForm } from './stage/classical-form';
import { contextFor } from './stage/context';
import { forcingFor } from './stage/forcing';
import { faceOmega, faceSpeeds } from './stage/form';
import { paperForm } from './stage/paper-form';
import { feltFlux, updatePasses } from './stage/update';

export type { Program };

export interface Passes {
  /** Cells: the primitive variables, for a reconstruction. */
  convert(): undefined;
  /** Cells: what their faces need. */
  describe(): undefined;
  /** Faces: the numerical flux, or for `weno5` what `filter` makes it from. */
  flux(): undefined;
  filter(): undefined;
  /** Faces: Rusanov's flux in place of it where the safeguard asks. */
  repair(): undefined;
  /** Cells: a forward Euler step. This and the next two return the greatest speed/Δx. */
  update(): number;
  /** Cells: a later stage of a Runge–Kutta step. */
  blend(): number;
  /** Cells: the state as it is, with its speeds. */
  settle(): number;
  /** Faces: the greatest speed/Δx, for a law whose fastest wave may lie between two cells. */
  faceRate(): number;
  /** Faces, after the flux: the entropy flux, the entropy produced, and ω. */
  entropyFlux(): undefined;
  production(): undefined;
  omega(): undefined;
  /** Cells: the entropy and, in its own pass, the primitive variables. */
  entropy(): undefined;
  primitive(): undefined;
}

export type PassName = keyof Passes;

/** The whole scheme, for whichever site `site` stands at. */
export function passesFor(program: Program, site: Site): Passes {
  const context = contextFor(program, site);
  const { system, physics, rows, read, write, primitive, perCrossing } = context;
  const forcing = forcingFor(context);
  const form = program.form === 'paper' ? paperForm(context) : classicalForm(context, forcing);
  const output = (value: number): undefined => write('scratch', rows.output, [value]);

  return {
    convert: () => write('scratch', rows.primitive, primitive()),
    describe() {
      const { form: own, w, centre = w } = form.describe();
      // Without an entropy the limiter compares the jumps of the conserved variables.
      const toCompare = system.whyNoEntropy ? physics.conserved : physics.entropyVariables;
      site.keep({
        form: own,
        entropyVariables: program.omega === 'limiter' ? toCompare(w) : [],
        pressure: system.area && physics.pressure?.(centre),
      });
    },
    flux: () => write('scratch', form.filter ? rows.unfiltered : 0, form.flux()),
    filter: () => write('scratch', 0, form.filter?.() ?? []),
    repair() {
      const isRepaired = site.read('grid', GRID_ROW.repaired) > 0;
      const rusanov = form.rusanov();
      write('scratch', 0, choose(isRepaired, rusanov, read('scratch', 0, rusanov.length)));
    },
    ...updatePasses(context, forcing),
    faceRate: () => greatestSpeed(faceSpeeds(context)) * Math.max(perCrossing(-1), perCrossing()),
    entropyFlux() {
      // Tadmor's {v}·f − {ψ}, with ψ = v·f(q) − F.
      const [left, right] = [-1, 0].map((side) => {
        const w = primitive(side);
        const excess = jump(physics.flux(w).slice(0, rows.variables), feltFlux(context, 0, side));
        return physics.entropyFlux(w) + dot(excess, physics.entropyVariables(w));
      });
      output(average(left, right));
    },
    production: () => output(form.production()),
    omega: () => output(faceOmega(context)),
    entropy: () => output(physics.entropy(primitive())),
    primitive: () => write('scratch', rows.output, primitive().slice(0, rows.variables)),
  };
}
