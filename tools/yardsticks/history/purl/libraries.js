// The PURL libraries whose old releases can be installed and run by a peer's driver.
import { goReleases, mavenReleases, npmReleases, pypiReleases } from '../../releases.js';

export const javascript = npmReleases('packageurl-js', 'purl/packageurl-js.mjs');
export const python = pypiReleases('packageurl-python', 'purl/packageurl_python.py');
export const go = goReleases('github.com/package-url/packageurl-go', 'purl/go/main.go');
export const java = mavenReleases(
  'com.github.package-url:packageurl-java',
  'packageurl-java',
  'PackageUrlDriver',
);
