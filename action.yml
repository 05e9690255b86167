name: Check Sol grammars
description: Checks and tests grammars written in Sol, and shows each fault beside its line.
branding:
  icon: check-circle
  color: yellow

inputs:
  paths:
    description: Grammars and folders, one a line. A folder stands for the .sol files under it.
    default: .
  strict:
    description: Whether warnings fail too.
    default: 'false'
  test:
    description: Whether to run the grammars' tests.
    default: 'true'
  format:
    description: Whether to fail on a grammar that "solc fmt" would change.
    default: 'false'
  sarif-file:
    description: Where to write a SARIF log of the check. None is written if this is empty.
    default: ''

runs:
  using: composite
  steps:
    - uses: actions/setup-go@v5
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false # its key would come from the caller's repository

    - name: Build solc
      shell: bash
      env:
        GOWORK: 'off'
        CGO_ENABLED: '0'
      run: |
        go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$RUNNER_TEMP/sol/" ./cmd/solc
        echo "$RUNNER_TEMP/sol" >>"$GITHUB_PATH"

    - name: Check grammars
      shell: bash
      env: # an input that was written into the script would be run as code
        SOL_PATHS: ${{ inputs.paths }}
        SOL_STRICT: ${{ inputs.strict }}
        SOL_TEST: ${{ inputs.test }}
        SOL_FORMAT: ${{ inputs.format }}
        SOL_SARIF_FILE: ${{ inputs.sarif-file }}
      run: bash "$GITHUB_ACTION_PATH/.ci/action"
