# Copy to .gitlab-ci.yml. It expects Pinstep as a submodule in tools/pinstep, and your bench in
# bench.toml.
stages: [verify, merge]

variables:
  GIT_SUBMODULE_STRATEGY: normal

default:
  image: debian:bookworm
  before_script:
    - tools/pinstep/scripts/require-tools.sh jdk maven make g++ verilator

verify:
  stage: verify
  parallel: 4
  script:
    - >
      tools/pinstep/pinstep verify bench.toml --seeds 100 --min-coverage 90
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX"
  artifacts:
    when: always
    paths: [shards]

merge:
  stage: merge
  when: always
  script:
    - tools/pinstep/pinstep merge shards/* --out pinstep-out
  artifacts:
    when: always
    paths: [pinstep-out]
    reports:
      junit: pinstep-out/results.xml
