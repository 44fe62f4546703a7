/** The components of a Package URL, decoded and normalised. An absent one is `null`, never empty. */
export interface PackageUrl {
  /** The package ecosystem, in lowercase, such as `npm` or `maven`. */
  type: string;
  /** Segments joined by `/`, such as an npm scope or a Maven group. */
  namespace: string | null;
  name: string;
  version: string | null;
  /** Non-empty values by lowercase key. */
  qualifiers: Record<string, string> | null;
  /** Segments joined by `/`, relative to the root of the package. */
  subpath: string | null;
}

/** What `build` takes: plain text, not percent-encoded. Absent, `null` and empty mean the same. */
export interface PackageUrlComponents {
  readonly type: string;
  readonly namespace?: string | null | undefined;
  readonly name: string;
  readonly version?: string | null | undefined;
  readonly qualifiers?: Readonly<Record<string, string | null | undefined>> | null | undefined;
  readonly subpath?: string | null | undefined;
}
