AllCops:
  TargetRubyVersion: 2.7
  NewCops: enable
  SuggestExtensions: false
  Exclude:
    - "**/node_modules/**/*"
    - "test-results/**/*"

Layout/LineLength:
  Max: 120

Style/StringLiterals:
  EnforcedStyle: double_quotes

Style/StringLiteralsInInterpolation:
  EnforcedStyle: double_quotes

# i18n interpolates with %{name}.
Style/FormatStringToken:
  Enabled: false

# A test is a list of steps and assertions, and a test app is declared in a few long blocks.
Metrics:
  Exclude:
    - "rails/test/**/*"
    - "e2e/**/*"

Style/Documentation:
  Exclude:
    - "rails/test/**/*"
    - "e2e/**/*"

Metrics/AbcSize:
  Max: 25

Metrics/ClassLength:
  Max: 120

Metrics/CyclomaticComplexity:
  Max: 10

Metrics/PerceivedComplexity:
  Max: 10

Metrics/MethodLength:
  Max: 15

Metrics/ParameterLists:
  CountKeywordArgs: false
