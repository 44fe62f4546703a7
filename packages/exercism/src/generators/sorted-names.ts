/** In alphabetical order. Some share an initial, and some begin with another. */
export const SORTED_NAMES: readonly string[] =
  'Abe Al Alba Alma Ann Anne Bea Ben Bo Cy Dan Dana Eve Flo Gus Ida Jo Joe Kim Lee Max Ned Ola Pia Ray Sue Tom Una Yan Zed'.split(
    ' ',
  );
