/** The fields of a package.json that the release scripts read. */
export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  packageManager?: string;
  files?: string[];
  dependencies?: Record<string, string>;
  publishConfig?: unknown;
}
