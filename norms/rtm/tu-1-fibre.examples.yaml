# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause ТУ 1.3: Range of sizes
  - given: {d_f: 1.6 mm, l_f: 72 mm, delivery.diameters: [1.6]}
    checks: {delivery.size_range: pass}
    how: on the limits
  - {given: {d_f: 0.498 mm, l_f: 20 mm, delivery.lengths: [20]}, checks: {delivery.size_range: fail}, how: just outside}
  - given: {d_f: 0.5 mm, l_f: 19.9 mm, delivery.lengths: [19.9]}
    checks: {delivery.size_range: fail}
    how: just outside
  - given: {d_f: 1.605 mm, l_f: 72 mm, delivery.diameters: [1.605]}
    checks: {delivery.size_range: fail}
    how: just outside
  - given: {d_f: 1.6 mm, l_f: 72.3 mm, delivery.diameters: [1.6]}
    checks: {delivery.size_range: fail}
    how: just outside

  # clause ТУ 1.5: Strength and stiffness
  - {given: {d_f: 0.805 mm}, expect: {delivery.R_tensile_min: 720 MPa}, how: its band}
  - {given: {d_f: 1.2 mm}, expect: {delivery.R_tensile_min: 720 MPa}, how: its band}
  - {given: {d_f: 1.205 mm}, expect: {delivery.R_tensile_min: 690 MPa}, how: its band}
  - {given: {d_f: 1.6 mm}, expect: {delivery.R_tensile_min: 690 MPa}, how: its band}
  - {given: {d_f: 1 mm, delivery.R_tensile: 720 MPa}, checks: {delivery.strength: pass}, how: on the limit}
  - {given: {d_f: 1 mm, delivery.R_tensile: 716.4 MPa}, checks: {delivery.strength: fail}, how: just under}
  - {given: {d_f: 1.605 mm, delivery.R_tensile: 900 MPa}, checks: {delivery.strength: fail}, how: too thick to conform}
  - {given: {delivery.modulus: 190000 MPa}, checks: {delivery.stiffness: pass}, how: on the limit}
  - {given: {delivery.modulus: 189050 MPa}, checks: {delivery.stiffness: fail}, how: just under}

  # clause ТУ 1.8: Sizes made
  - {given: {fibre: "ФВ 30/0,8", delivery.lengths: [30]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФВ 50/0,8", delivery.lengths: [50]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФВ 35/0,8", delivery.lengths: [35]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФВ 25/0,8", delivery.lengths: [25]}, checks: {delivery.listed_size: fail}, how: not listed}
  - {given: {fibre: "ФВ 55/0,8", delivery.lengths: [55]}, checks: {delivery.listed_size: fail}, how: not listed}
  - {given: {fibre: "ФВ 42/0,8", delivery.lengths: [42]}, checks: {delivery.listed_size: fail}, how: not listed}
  - {given: {fibre: "ФЛА 30/0,8", delivery.lengths: [30]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФЛА 50/0,8", delivery.lengths: [50]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФЛА 60/0,8", delivery.lengths: [60]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФЛА 40/0,8", delivery.lengths: [40]}, checks: {delivery.listed_size: fail}, how: not listed}
  - {given: {fibre: "ФЛА 50/0,7", delivery.lengths: [50]}, checks: {delivery.listed_size: fail}, how: not listed}
  - {given: {fibre: "ФЛА 30/1,0", delivery.lengths: [30]}, checks: {delivery.listed_size: fail}, how: not listed}
  - {given: {fibre: "ФЛП 30/0,5", delivery.lengths: [30]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФЛП 50/0,5", delivery.lengths: [50]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФЛГ 60/0,5", delivery.lengths: [60]}, checks: {delivery.listed_size: pass}, how: listed}
  - {given: {fibre: "ФЛГ 40/0,5", delivery.lengths: [40]}, checks: {delivery.listed_size: fail}, how: not listed}
  - {given: {fibre: "ФЛА 30/0,56"}, expect: {delivery.listed: true}, how: listed}
  - {given: {fibre: "ФЛА 30/0,63"}, expect: {delivery.listed: true}, how: listed}
  - {given: {fibre: "ФЛА 60/1,0"}, expect: {delivery.listed: true}, how: listed}
  - {given: {fibre: "ФЛА 30/0,7"}, expect: {delivery.listed: true}, how: listed}
  - {given: {fibre: "ФЛА 30/0,4"}, expect: {delivery.listed: false}, how: not listed}
  - {given: {fibre: "ФЛА 60/1,1"}, expect: {delivery.listed: false}, how: not listed}
  - {given: {fibre: "ФВ 25/0,6"}, expect: {delivery.listed: true}, how: listed}
  - {given: {fibre: "ФВ 25/0,63"}, expect: {delivery.listed: true}, how: listed}
  - {given: {fibre: "ФВ 60/1,6"}, expect: {delivery.listed: true}, how: listed}
  - {given: {fibre: "ФВ 30/0,5"}, expect: {delivery.listed: false}, how: not listed}
  - {given: {fibre: "ФВ 50/1,7"}, expect: {delivery.listed: false}, how: not listed}
  - {given: {fibre: "ФВ 40/0,75"}, expect: {delivery.listed: false}, how: not listed}
  - given: {fibre: "ФЛА 50/0,75", delivery.lengths: [50]}
    checks: {delivery.listed_size: fail, delivery.length: skipped}
    how: not listed
  - given: {fibre: "ФЛА 40/0,8", delivery.straight_lengths: [30]}
    checks: {delivery.listed_size: fail, delivery.straight_part: skipped}
    how: not listed
  - given: {fibre: "ФЛА 40/0,8", delivery.anchor_lengths: [5]}
    checks: {delivery.listed_size: fail, delivery.anchor_length: skipped}
    how: not listed
  - given: {fibre: "ФЛА 40/0,8", delivery.anchor_heights: [2.5]}
    checks: {delivery.listed_size: fail, delivery.anchor_height: skipped}
    how: not listed
  - given: {fibre: "ФВ 40/0,75", delivery.diameters: [0.75]}
    checks: {delivery.listed_size: fail, delivery.diameter: skipped}
    how: not listed
  - given: {fibre: "ФВ 40/0,75", delivery.wave_lengths: [8]}
    checks: {delivery.listed_size: fail, delivery.wave_length: skipped}
    how: not listed
  - given: {fibre: "ФВ 40/0,75", delivery.wave_heights: [2]}
    checks: {delivery.listed_size: fail, delivery.wave_height: skipped}
    how: not listed
  - {given: {fibre: "ФЛА 50/0,8", delivery.lengths: [45, 50, 55]}, checks: {delivery.length: pass}, how: on both limits}
  - {given: {fibre: "ФЛА 50/0,8", delivery.lengths: [44.82, 50]}, checks: {delivery.length: fail}, how: one just under}
  - {given: {fibre: "ФЛА 50/0,8", delivery.lengths: [50, 55.22]}, checks: {delivery.length: fail}, how: one just over}
  - {given: {fibre: "ФВ 35/0,7", delivery.lengths: [31, 35, 39]}, checks: {delivery.length: pass}, how: on both limits}
  - {given: {fibre: "ФВ 35/0,7", delivery.lengths: [30.876, 35]}, checks: {delivery.length: fail}, how: one just under}
  - {given: {fibre: "ФВ 35/0,7", delivery.lengths: [35, 39.156]}, checks: {delivery.length: fail}, how: one just over}

  # clause ТУ 1.8.1: Hooked fibre
  - given: {fibre: "ФЛА 50/0,8", delivery.straight_lengths: [37.848, 40]}
    checks: {delivery.straight_part: fail}
    how: one just under
  - given: {fibre: "ФЛА 50/0,8", delivery.straight_lengths: [40, 42.168]}
    checks: {delivery.straight_part: fail}
    how: one just over
  - given: {fibre: "ФЛГ 50/0,8", delivery.straight_lengths: [38]}
    checks: {delivery.straight_part: refused}
    how: no hooks
  - given: {fibre: "ФЛА 50/0,8", delivery.anchor_lengths: [4, 5, 6]}
    checks: {delivery.anchor_length: pass}
    how: on both limits
  - given: {fibre: "ФЛА 50/0,8", delivery.anchor_lengths: [3.984, 5]}
    checks: {delivery.anchor_length: fail}
    how: one just under
  - given: {fibre: "ФЛА 50/0,8", delivery.anchor_lengths: [5, 6.024]}
    checks: {delivery.anchor_length: fail}
    how: one just over
  - given: {fibre: "ФЛГ 50/0,8", delivery.anchor_lengths: [4]}
    checks: {delivery.anchor_length: refused}
    how: no hooks
  - given: {fibre: "ФЛА 50/0,8", delivery.anchor_heights: [2.1, 2.5, 2.9]}
    checks: {delivery.anchor_height: pass}
    how: on both limits
  - given: {fibre: "ФЛА 50/0,8", delivery.anchor_heights: [2.0916, 2.5]}
    checks: {delivery.anchor_height: fail}
    how: one just under
  - given: {fibre: "ФЛА 50/0,8", delivery.anchor_heights: [2.5, 2.9116]}
    checks: {delivery.anchor_height: fail}
    how: one just over
  - given: {fibre: "ФЛГ 50/0,8", delivery.anchor_heights: [2.1]}
    checks: {delivery.anchor_height: refused}
    how: no hooks
