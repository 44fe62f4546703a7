import { types } from 'node:util';
import { type Frame, framesOf, sourceAt } from './stack.js';

/** What V8 says, by class, when an operator or a statement fails. Built-in functions are known by their frame. */
const WORDING: Readonly<Record<string, readonly RegExp[]>> = {
  TypeError: [
    /^Cannot (read|set|destructure|assign to read only|add|create|define|redefine|delete) propert/,
    /^Cannot (read|write) private member|^Cannot initialize (#|private methods)|^Receiver must be /,
    /^Cannot (use 'in' operator|mix BigInt|perform .+ on a (proxy|detached))/,
    /^Cannot convert (undefined or null to object|object to primitive value|a \w+ value to a|.* to a BigInt$)/s,
    / is not (a function|a constructor|(async )?iterable)($| or | \()/,
    /^Assignment to constant variable|^Right-hand side of 'instanceof'|^Function has non-object prototype/,
    /^(Class constructors?|Constructor) .*'new'$|^Derived constructors may only return/,
    /^Spread syntax requires|^Found non-callable @@iterator|^CreateListFromArrayLike called on/,
    /^(Iterator result|Result of the Symbol\.\w+ method) .*is not an object$|^The iterator does not provide/,
    /^BigInts have no unsigned|^Reduce of empty array|^Chaining cycle detected|^Generator is already running/,
    /^'\w+' on proxy: |^'#.+' was defined without a|^Private method '.+' is not writable|^'caller', 'callee'/,
    /^(Method )?\S+ called on (null or undefined|incompatible receiver)|^Cyclic __proto__/,
  ],
  RangeError: [
    /^Maximum (call stack|BigInt) size exceeded$|^Invalid (array|string) length$/,
    /^Division by zero$|^(undefined|Exponent) must be (positive|non-negative)$/,
  ],
  ReferenceError: [
    / is not defined($| in ES module scope)|^Cannot access '.+' before initialization$/,
    /^Must call super constructor|^Super constructor may only be called once/,
  ],
  SyntaxError: [/^Cannot convert .* to a BigInt$/s],
  URIError: [],
};

const WEBASSEMBLY_ERRORS = ['RuntimeError', 'CompileError', 'LinkError'];

const FAILED_IMPORT =
  /^(MODULE_NOT_FOUND|ERR_(MODULE_NOT_FOUND|REQUIRE_ESM|UNKNOWN_FILE_EXTENSION|UNKNOWN_BUILTIN_MODULE|UNSUPPORTED_DIR_IMPORT|PACKAGE_PATH_NOT_EXPORTED|DLOPEN_FAILED))$/;

/** Node's codes for a function of its own that was called wrongly. */
const MISUSE =
  /^ERR_(INVALID_ARG_\w+|OUT_OF_RANGE|BUFFER_\w+|INVALID_BUFFER_SIZE|MISSING_ARGS|INVALID_THIS|UNKNOWN_ENCODING|STRING_TOO_LONG)$/;

/** These are on top, without having failed, when a callback hides its own frame with `Error.captureStackTrace`. */
const CALLS_BACK = /\.(forEach|map|flatMap|filter|every|some|find\w*|reduce\w*|construct|apply) \(/;

/** The name of an error's class if the engine defines it, in whatever realm. */
function builtInClassOf({ constructor: type }: Error): string | undefined {
  const isBuiltIn =
    typeof type === 'function' && /^function \w+\(\) \{ \[native code\] \}$/.test(String(type));
  return isBuiltIn ? type.name : undefined;
}

/** Whether the source at a frame makes this very error, as `new TypeError(…)` does. */
function isMadeAt(frame: Frame, className: string, message: string): boolean {
  const source = sourceAt(frame);
  const [call, callee = ''] = /^(?:new\s+)?([\w$.]+)\s*\([^;]*/.exec(source) ?? [];
  if (!call || message.endsWith(`${callee} is not a constructor`)) return false;
  return callee.endsWith(className) || call.includes(message);
}

function isInsideBuiltIn(frame: Frame): boolean {
  return /\((<anonymous>|native)\)$/.test(frame.text) && !CALLS_BACK.test(frame.text);
}

/** Whether a program failed with this error, as opposed to throwing it on purpose. */
export function isRaisedByEngine(error: unknown): boolean {
  if (!types.isNativeError(error)) return false;
  const code = 'code' in error && typeof error.code === 'string' ? error.code : '';
  if (FAILED_IMPORT.test(code)) return true;
  if (MISUSE.test(code)) return framesOf(error)[0]?.place?.file.startsWith('node:') ?? true;

  const className = builtInClassOf(error);
  if (className === undefined || 'cause' in error) return false;
  if (WEBASSEMBLY_ERRORS.includes(className)) return true;
  const wording = WORDING[className];
  if (!wording) return false;
  const [top] = framesOf(error);
  if (top && isInsideBuiltIn(top)) return true;
  if (top && className === 'SyntaxError' && isCompiledAt(top)) return true;
  if (!wording.some((pattern) => pattern.test(error.message))) return false;
  return !(top && isMadeAt(top, className, error.message));
}

/** Whether a frame compiles code: Node's module loaders and `vm` do. */
function isCompiledAt({ place }: Frame): boolean {
  return /^node:(vm|internal\/(vm|modules))/.test(place?.file ?? '');
}
