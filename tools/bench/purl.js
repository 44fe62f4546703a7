import { parse } from '../../packages/purl/dist/index.js';
import { CONFORMKIT, execute, npmPeer, race, upstream } from './measure.js';

/** @import { Row } from './measure.js' */

/** @returns {Promise<Row[]>} */
export async function officialSuite() {
  upstream('purl-spec');
  const { bare, ours } = await race(31, {
    bare: () => execute(process.execPath, '-e', '0'),
    ours: () => execute(process.execPath, CONFORMKIT, 'purl', 'run', '--suite', 'official'),
  });
  return [{ name: 'official suite time ÷ node -e 0', ratio: ours / bare, atMost: 4, ours, theirs: bare }];
}

/** @type {((n: number) => string)[]} */
const SHAPES = [
  (n) => `pkg:npm/widget${n}@1.${n % 50}.0`,
  (n) => `pkg:npm/%40acme/core${n}@2.0.${n}`,
  (n) => `pkg:maven/org.example.g${n}/artifact@1.${n}?classifier=sources&type=jar`,
  (n) => `pkg:pypi/Some_Package${n}@3.${n}`,
  (n) => `pkg:deb/debian/tool${n}@7.50.3-${n}%2Bb1?arch=i386&distro=bookworm`,
  (n) => `pkg:golang/example.com/acme/mod${n}@v1.2.${n}#api/v1/types`,
  (n) => `pkg:cargo/crate${n}@0.7.2`,
  (n) => `pkg:generic/lib${n}@1.1?download_url=https:%2F%2Fexample.com%2F${n}.tar.gz`,
];

/** @returns {Promise<Row[]>} */
export async function parsing() {
  const { PackageURL } = /** @type {typeof import('packageurl-js')} */ (npmPeer('packageurl-js'));
  const purl = /** @type {typeof import('purl')} */ (npmPeer('purl'));
  let serial = 0;
  // No input repeats, and the trip through JSON makes each a flat string, as if read from a file.
  /** @returns {string[]} */
  const inputs = () =>
    JSON.parse(
      JSON.stringify(Array.from({ length: 50_000 }, () => SHAPES[serial % SHAPES.length]?.(serial++))),
    );
  /**
   * @param {(text: string) => { name: string } | null} read
   * @returns {(texts: string[]) => void}
   */
  const each = (read) => (texts) => {
    for (const text of texts) if (!read(text)?.name) throw new Error(`no name in ${text}`);
  };
  const contestants = {
    ours: each(parse),
    js: each((text) => PackageURL.fromString(text)),
    npm: each(purl.parse),
  };
  const { ours, js, npm } = await race(9, contestants, inputs);
  return [
    { name: 'parse rate ÷ packageurl-js', ratio: js / ours, atLeast: 2, ours, theirs: js },
    { name: 'parse rate ÷ purl (npm)', ratio: npm / ours, atLeast: 1, ours, theirs: npm },
  ];
}
