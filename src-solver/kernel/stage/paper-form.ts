'use kernel';
import { dissipationOf } from '../../schemes/dissipation';
import { levelFace } from '../../schemes/hydrostatic';
import { paperFlux } from '../../schemes/paper-flux';
import type { Face, Vector } from '../../systems/physics';
import { dot, jump } from '../../systems/vectors';
import type { Context } from './context';
import { faceConditions, faceSpeeds, levelRusanov, plainRusanov, type Form } from './form';

/** f_EC − ½ D H [v], between the states of the cells. */
export function paperForm(context: Context): Form {
  const { program, site, physics, rows, read, primitive } = context;
  const dissipation = dissipationOf(program);
  const sample = physics.cell(new Array<number>(rows.fields).fill(1));
  /** A system whose entropy-conservative flux does not balance the bed by itself is levelled. */
  const bed = physics.face(sample, sample, program.mean).coupling ? undefined : physics.bed;
  const kept = (offset: number): object => site.kept(offset).form;

  function face(): { face: Face; coupling: Vector } {
    if (bed) {
      const { sides, coupling } = levelFace(bed, [primitive(-1), primitive()]);
      const [left, right] = sides.map((w) => physics.cell(w));
      return { face: physics.face(left, right, program.mean), coupling };
    }
    const own = physics.face(kept(-1), kept(0), program.mean);
    return {
      face: own,
      coupling: own.coupling ? [...own.coupling.left, ...own.coupling.right] : [],
    };
  }

  return {
    describe: () => ({ form: bed ? {} : physics.cell(primitive()), w: primitive() }),
    flux() {
      const { face: here, coupling } = face();
      const [speeds, conditions] = [faceSpeeds(context), faceConditions(context)];
      return [...paperFlux(physics, dissipation, here, speeds, conditions), ...coupling];
    },
    rusanov: () => (bed ? levelRusanov(context, bed) : plainRusanov(context)),
    production() {
      const { centralFlux, entropyJump } = face().face;
      const flux = read('scratch', 0, rows.variables);
      return dot(jump(centralFlux.slice(0, rows.variables), flux), entropyJump);
    },
  };
}
