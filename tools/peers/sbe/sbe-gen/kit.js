// The parts of the built SBE kit that this driver shares with the kit's own.
const built = new URL('../../../../packages/sbe/dist/driver-parts.js', import.meta.url);

/** @type {typeof import('../../../../packages/sbe/src/codegen/driver-parts.js')} */
export const kit = await import(built.href);

/** @typedef {import('../../../../packages/sbe/src/codegen/outline.js').Part} Part */
/** @typedef {import('../../../../packages/sbe/src/codegen/language.js').Unit} Unit */
/** @typedef {import('../../../../packages/sbe/src/codegen/language.js').Language} Language */
/** @typedef {import('../../../../packages/sbe/src/codegen/language.js').BuildFailure} BuildFailure */
/** @typedef {import('../../../../packages/sbe/src/codegen/sources/source.js').Source} Source */
/** @typedef {import('../../../../packages/sbe/src/reference/model.js').Model} Model */
