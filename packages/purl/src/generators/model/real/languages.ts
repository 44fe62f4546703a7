import { COMMIT, type Examples, SEMVER, UUID } from './examples.js';

/** The package managers of programming languages. */
export const LANGUAGES: Readonly<Record<string, Examples>> = {
  bazel: {
    name: 'rules_tern tern-cpp tern.io',
    version: '0.9.1 20240116.2 1.3.1.bcr.3',
    subpath: 'tools/lint:all src/Main:tern_test',
  },
  cargo: {
    name: 'tern_derive tern-sys SeaTern x25tern',
    version: `${SEMVER} 0.11.0+wasi-snapshot-preview1`,
  },
  cocoapods: {
    name: 'STNetworking Tern.swift tern-ios_sdk',
    version: '4.0 1.20240116.0 2.0.0-beta.3',
    subpath: 'Core UI/NSData+Tern',
  },
  composer: {
    namespace: 'north-coast coast_labs',
    name: 'polyfill-php80 tern.js oauth2_client',
    version: 'v6.4.1 dev-feature/Login 2.x-dev 1.0.0-RC1',
  },
  conan: {
    namespace: 'coast',
    name: 'libtern tern_json tern-c++',
    version: '1.1.1w cci.20230815 2.4',
    qualifiers: `user=ann channel=stable rrev=${COMMIT} prev=0a1b2c build_type=Debug shared=True`,
  },
  conda: {
    name: 'tern-base _tern_mutex r-sea.tern',
    version: '2023c 1!2.0.post1 1.1.1w',
    qualifiers: 'build=py311h06a4308_0 channel=main subdir=linux-64 type=tar.bz2 type=conda',
  },
  cpan: {
    namespace: 'COAST ANN2',
    name: 'Sea-Tern-XS libtern-perl Tern_Tiny',
    version: '0.010 v1.2.3 1.23_01',
    qualifiers: 'author=COAST ext=tar.gz',
  },
  cran: { name: 'sea.tern RTern2 tern', version: '1.14-8 0.4.10 2023.1.0.9000' },
  gem: {
    name: 'tern_record net-tern SeaTern tern.rb',
    version: '7.0.4.3 2.0.0.pre.rc1 0.10',
    qualifiers: 'platform=ruby platform=java platform=x86_64-linux',
  },
  golang: {
    namespace: 'github.com/coast example.com example.com/x github.com/coast/tern/sdk example.com/~ann',
    name: 'go-tern v2 tern.v3 tern.go tern_pb tern.git',
    version: `v1.2 v1 v0.0.0-20230815120000-c41d09e7b6a2 v4.1.0+incompatible v1.5.0-rc.1 1.21.0 ${COMMIT} (devel)`,
    qualifiers: 'type=module goos=linux',
    subpath: 'cmd/tern internal/v2/api_pb',
  },
  hackage: { name: 'sea-tern base64-tern', version: '0.1.0.0 4.18 20240101' },
  hex: { namespace: 'coast coast_labs', name: 'tern_live_view tern2', version: SEMVER },
  julia: { name: 'SeaTern Tern_jll HTTP2', version: '1.10.0 1.2.13+1', qualifiers: `uuid=${UUID}` },
  luarocks: { namespace: 'coast ann_lee', name: 'lua-tern tern.nvim lua_tern', version: '2.1.0.10-1 scm-1' },
  maven: {
    namespace: 'org.example.sea_tern com.Example.SDK tern-io io.example.v2',
    name: 'tern-core tern_2.13 SeaTern org.example.tern.api tern4j',
    version: '5.3.0.RELEASE 1.0-SNAPSHOT 9.4.0.v20190429 31.1-jre r09 1.0%20Beta 11.0.2+9',
    qualifiers: 'type=jar type=pom type=test-jar classifier=sources classifier=linux-x86_64 classifier=JDK8',
  },
  npm: {
    namespace: '@coast @north-coast @coast.io @coast_labs @7seas',
    name: 'tern.js sea_tern JSONTern 3d-tern plugin-tern-v2 coast__tern',
    version: `${SEMVER} 0.0.0-nightly-20240115 18.0.0-next.0 1.0.0-0`,
    subpath: 'dist/index.min.js node_modules/@coast/tern .bin/tern',
  },
  nuget: {
    name: 'Coast.Tern.Core runtime.linux-x64.Tern TERN_SDK tern4net',
    version: '4.3.0.0 6.0.0-Preview.7.21377.19 1.0 2.1.0+Sha.0a1b2c',
  },
  opam: { name: 'ppx_tern tern-lwt SeaTern', version: 'v0.16.0 5.1.0~beta1 4.14.0+options' },
  otp: {
    name: 'tern_tools tern1',
    version: '8.3.2.1 1.15.0-RC.1',
    qualifiers: 'platform=linux arch=amd64',
    subpath: 'src/tern_sup.erl',
  },
  pub: { name: 'sea_tern_web tern2d _tern_shared', version: '0.8.4+11 2.0.0-nullsafety.0 1.10.0' },
  pypi: {
    name: 'sea-tern-stubs tern3 2tern py-tern-2',
    version: '2023.03 1.0.post1 2.1.0+cu118 1!0.4.dev0 4.0b1',
    qualifiers: 'file_name=Sea_Tern-1.0-py3-none-any.whl file_name=sea_tern-1.0.tar.gz',
  },
  swift: {
    namespace: 'github.com/NorthCoast example.com/coast/mobile',
    name: 'swift-tern SeaTern.swift tern.git',
    version: `5.10.0 v1.2 ${COMMIT}`,
  },
  vcpkg: {
    name: 'tern-json 7tern',
    version: '2024-01-16 1.1.1w 3.0',
    qualifiers: `port_version=0 port_version=12 triplet=x64-linux repository_revision=${COMMIT}`,
  },
};
