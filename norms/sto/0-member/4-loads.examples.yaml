# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  - {given: {A_sc: 0}, expect: {a_c: 0 mm}, how: no top bars to place}
  - {given: {A_sw: 3Ø8}, expect: {A_sw: 150.796 mm^2}, how: 3 * pi * 8^2 / 4}
