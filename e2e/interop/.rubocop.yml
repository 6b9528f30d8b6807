inherit_from: ../../.rubocop.yml

# The test apps run on Debian's Ruby alone.
AllCops:
  TargetRubyVersion: 3.1

# The docs quote their long declarations, where deep alignment would not fit.
Layout/ArgumentAlignment:
  EnforcedStyle: with_fixed_indentation

Style/HashSyntax:
  EnforcedShorthandSyntax: either
