# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause Приложение 2: The range of meshes
  - given: {mesh: "№ 12,5-0,5"}
    expect: {mesh_kind: welded, d_m: 0.5 mm, S_m: 12.5 mm, A_layer: 14 mm^2/m}
    how: A_layer = 0.0014 * 10 * 1000
  - {given: {mu_m: 1 %}, expect: {mesh_kind: woven}, how: the safe side where only the ratio is known}
  - {given: {mesh: "6-0,7"}, expect: {d_m: 0.7 mm, S_m: 6 mm, A_layer: 58 mm^2/m}}
  - {given: {mesh: "7-0,7"}, expect: {d_m: 0.7 mm, S_m: 7 mm, A_layer: 50 mm^2/m}}
  - {given: {mesh: "8-0,7"}, expect: {d_m: 0.7 mm, S_m: 8 mm, A_layer: 44 mm^2/m}}
  - {given: {mesh: "9-1,0"}, expect: {d_m: 1 mm, S_m: 9 mm, A_layer: 78 mm^2/m}}
  - {given: {mesh: "10-1,0"}, expect: {d_m: 1 mm, S_m: 10 mm, A_layer: 71 mm^2/m}}
  - {given: {mesh: "12-1,2"}, expect: {d_m: 1.2 mm, S_m: 12 mm, A_layer: 86 mm^2/m}}
  - {given: {mesh: "12,5-0,5", mu_m: 0.4 %}, expect: {mesh_kind: welded}, how: "the mesh decides, whatever the ratio"}
