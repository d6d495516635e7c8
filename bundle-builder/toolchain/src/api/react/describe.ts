import { hashOf } from '../../files.ts';
import type { Member } from '../protocol.ts';
import type { Evaluator } from '../scripts/evaluator.ts';
import type { Binding } from '../scripts/modules.ts';
import { initialOf } from '../scripts/props.ts';
import { sourceOf } from '../scripts/value.ts';
import { Defaults } from './defaults.ts';
import { propTypesIn } from './prop-types.ts';
import { Tracer } from './trace.ts';

/** JSX, as it is written and as compilers emit it. */
const RENDERS = /\bcreateElement\(|\b_*jsx(s|DEV)?(\$?\d+)?\)?\(|<\/|\/>/;

/** What a React component's script says. */
export interface ScriptedReact {
  /** Whether it was followed to code that imports React and makes elements. */
  renders: boolean;
  /** From its `propTypes`. */
  declared: Member[];
  /** The props that it reads by name or gives a default, each with that default if it is known. */
  used: Member[];
  /** The capitalised names that are attached to it, such as `Item`. */
  parts: string[];
  /** The file in which it is written, and a hash of its code. */
  file?: string | undefined;
  code: string;
}

/** `path` has the names that follow the export's, as `Item` does in `Form.Item`. */
export function describeReact(evaluator: Evaluator, binding: Binding | undefined, path: string[]): ScriptedReact {
  try {
    const { code, statics } = new Tracer().export(binding, path);
    const [defaultProps, propTypes] = [statics.get('defaultProps'), statics.get('propTypes')];
    const defaults = new Defaults(evaluator);
    if (defaultProps) defaults.addAll(evaluator.evaluate(defaultProps.node, defaultProps.scope));
    if (code) defaults.read(code);
    const used = [...defaults.used].map((name): Member => {
      const value = defaults.values.get(name);
      return { kind: 'prop', name, initial: (value ?? !defaults.open) ? initialOf(evaluator, value, true) : undefined };
    });
    const source = code ? sourceOf(code) : '';
    return {
      renders: code !== undefined && code.scope.module.importsReact && RENDERS.test(source),
      declared: propTypes ? propTypesIn(evaluator, propTypes) : [],
      used,
      parts: [...statics.keys()].filter((name) => /^\p{Lu}/u.test(name)),
      file: code?.scope.module.file,
      code: hashOf(source, used),
    };
  } catch (error) {
    // Code that nests too deep to follow, or a pattern that is none.
    if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
    return { renders: false, declared: [], used: [], parts: [], code: '' };
  }
}
