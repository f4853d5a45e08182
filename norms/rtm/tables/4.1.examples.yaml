# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # Every cell once more, as the page has it.
  - {given: {environment: liquid, cracks.steel_group: fibres}, expect: {cracks.category: 1}}
  - given: {environment: liquid, cracks.steel_group: mild}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
  - {given: {environment: liquid, cracks.steel_group: high}, expect: {cracks.category: 1}}
  - {given: {environment: liquid, cracks.steel_group: highest}, expect: {cracks.category: 1}}
  - given: {environment: wet, cracks.steel_group: fibres}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
  - given: {environment: wet, cracks.steel_group: mild}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.1 mm, cracks.a_long_ult: 0.05 mm}
  - {given: {environment: wet, cracks.steel_group: high}, expect: {cracks.category: 1}}
  - {given: {environment: wet, cracks.steel_group: highest}, expect: {cracks.category: 1}}
  - given: {environment: sheltered, cracks.steel_group: fibres}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.07 mm, cracks.a_long_ult: 0.05 mm}
  - given: {environment: sheltered, cracks.steel_group: mild}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
  - given: {environment: sheltered, cracks.steel_group: high}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.07 mm, cracks.a_long_ult: 0.05 mm}
  - {given: {environment: sheltered, cracks.steel_group: highest}, expect: {cracks.category: 1}}
  - given: {environment: dry, cracks.steel_group: fibres}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
  - given: {environment: dry, cracks.steel_group: mild}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.2 mm, cracks.a_long_ult: 0.15 mm}
  - given: {environment: dry, cracks.steel_group: high}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.15 mm, cracks.a_long_ult: 0.1 mm}
  - given: {environment: dry, cracks.steel_group: highest}
    expect: {cracks.category: 2, cracks.a_short_ult: 0.05 mm, cracks.a_long_ult: 0.03 mm}
