import { COMMIT, DIGEST, type Examples, UUID } from './examples.js';

const REPOSITORY = {
  namespace: 'north-coast 7seas',
  name: 'tern.js sea_tern tern.git .config',
  version: `${COMMIT} v1.2 Release/2.4 tern@1.0.0`,
  subpath: 'docs/README.md .github/workflows/ci.yml',
};

/** Operating systems, images, repositories, models and extensions. */
export const SYSTEMS: Readonly<Record<string, Examples>> = {
  alpm: {
    namespace: 'arch arch32',
    name: 'lib32-tern tern++ python-sea_tern',
    version: '1:2.40-3 2.4.r12.gc41d09e-1 6.4_p1+b-2.1',
    qualifiers: 'arch=x86_64 arch=any',
  },
  apk: {
    namespace: 'alpine openwrt',
    name: 'libtern++ py3-tern_cli libtern1.1',
    version: '1.1.1w-r0 6.4_p20230506-r10 2024a-r1',
    qualifiers: 'arch=x86_64 distro=alpine-3.19.0 distro=3.20',
  },
  bitbucket: REPOSITORY,
  bitnami: {
    name: 'tern-exporter tern2',
    version: '6.2.0-10 17.0.8-7-1',
    qualifiers: 'arch=amd64 arch=arm64 distro=debian-12',
  },
  brew: {
    namespace: 'homebrew/core north-coast/tap',
    name: 'tern@3.11 libtern++ sea_tern-cli',
    version: '3.11.4_1 2024-01-16 1.2,345',
  },
  'chrome-extension': { name: 'dlpngalgnefjeiefhmpklpfiohadpobc', version: '0.0.1 2024.10.0.65535 12' },
  deb: {
    namespace: 'debian ubuntu',
    name: 'libtern++6 libtern3.11-dev 0tern g++-tern',
    version: '1:2.4+dfsg-3+deb12u1 2.4~rc1-0ubuntu0.22.04.1 0:1.0-1 20230311 1.2+really1.1-2~bpo11+1',
    qualifiers: 'arch=amd64 arch=all arch=source distro=debian-12 distro=bookworm upstream=tern@1:2.4+dfsg-3',
  },
  docker: {
    namespace: 'library north-coast coast/team/tools example.com:5000/coast',
    name: 'tern-server sea_tern tern.io',
    version: `latest 22.04 3.11-slim_Bookworm ${DIGEST}`,
    qualifiers: 'repository_url=example.com repository_url=example.com:5000/coast platform=linux/arm64/v8',
  },
  generic: {
    namespace: 'Coast%20Works example.com/tools',
    name: 'Sea%20Tern%20(x64) tern-1.0.tar.gz libtern.so.1 C++%20Tern',
    version: '1.1.1w 10.0%20SP1 2024-01-16T12:00:00Z v2',
    subpath: 'usr/lib/libtern.so.1 Program%20Files/Tern',
  },
  git: {
    namespace: 'example.org git.example.com',
    name: 'tern.git sea_tern',
    version: `${COMMIT} v1.2 refs/tags/V2`,
  },
  github: REPOSITORY,
  huggingface: {
    namespace: 'NorthCoast coast-ai',
    name: 'Tern-1.3B-Instruct tern_base',
    version: `${COMMIT} 0123456`,
  },
  mlflow: {
    name: 'tern-counter sea_tern',
    version: '3 10',
    qualifiers: `model_uuid=${COMMIT.slice(0, 32)} run_id=${UUID}`,
  },
  oci: {
    name: 'tern-server sea_tern tern.io',
    version: `${DIGEST} sha256:${'00a1'.repeat(16)}`,
    qualifiers: 'arch=amd64 tag=latest tag=V1.2_RC repository_url=example.com:5000/coast/tern',
  },
  qpkg: { namespace: 'coast north-coast', name: 'com.example.Tern sea_tern', version: '7.1.0.00035T 2.0' },
  rpm: {
    namespace: 'fedora opensuse redhat',
    name: 'perl-Sea-Tern libtern++ tern_utils python3.11-tern',
    version: '2.4-1.el8_6.2 1.0~rc1^20230815gitc41d09e-1.fc39 3.6-47.module+el8.6+123 2024a-150000.75.1',
    qualifiers:
      'arch=x86_64 arch=noarch arch=src epoch=0 epoch=32 distro=fedora-39 upstream=Tern-2.4-1.src.rpm',
  },
  swid: {
    namespace: 'Coast%20Works Coast,%20Inc./example.com',
    name: 'Tern%20Server Tern+Tools',
    version: '10.0%20SP1 1.0.0',
    qualifiers: `tag_id=${UUID} tag_id=com.example.Tern-24 tag_version=0 patch=true tag_creator_name=Coast%20Works`,
  },
  'vscode-extension': {
    namespace: 'north-coast coast2',
    name: 'vscode-tern tern2',
    version: '2024.1.10 0.10.0',
    qualifiers: 'platform=universal platform=linux-x64',
  },
  yocto: {
    namespace: 'core meta-coast',
    name: 'libtern++ Sea-Tern tern1.0',
    version: '2.35+gitAUTOINC+c41d09e7b6 1_2.4-r0',
    qualifiers: 'layer_version=12 repository_url=git://example.com/meta-coast',
  },
};
