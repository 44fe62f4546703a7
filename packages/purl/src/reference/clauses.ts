/** The clause of ECMA-427 that defines each component, in the order in which they are written. */
export const CLAUSES = {
  scheme: '5.6.1',
  type: '5.6.2',
  namespace: '5.6.3',
  name: '5.6.4',
  version: '5.6.5',
  qualifiers: '5.6.6',
  subpath: '5.6.7',
};
