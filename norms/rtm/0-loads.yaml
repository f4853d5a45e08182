# yaml-language-server: $schema=../../schemas/norm.schema.json
# Which loads count. The norm sorts members into bent, compressed and stretched, and never says where one kind ends.
quantities:
  axial.negligible:
    title: {en: Greatest axial force that leaves a member a beam, ru: "Наибольшая продольная сила, при которой элемент считается изгибаемым"}
    symbol: N_0
    unit: kN
    clause: "6.2.1"
    cases:
      - {when: given(shape) and (given(b) or given(r_e)), value: 0.05 MPa * section.A}
      - {label: {en: no section is given, ru: сечение не задано}, value: 0}
    reading:
      status: assumed
      why:
        en: The norm has no lower bound for an axial force. A mean stress of 0.05 MPa is under a twentieth of any matrix's tensile strength.
        ru: Нижней границы продольной силы в нормах нет. Среднее напряжение 0,05 МПа меньше двадцатой доли прочности любой матрицы на растяжение.
  axial.compressed:
    title: {en: The compression is not negligible, ru: Сжатием нельзя пренебречь}
    type: bool
    value: given(N) and N > 0 and N > negligible
  axial.stretched:
    title: {en: The tension is not negligible, ru: Растяжением нельзя пренебречь}
    type: bool
    value: given(N) and N < 0 and -N > negligible
  axial.counts:
    title: {en: The axial force is not negligible, ru: Продольной силой нельзя пренебречь}
    type: bool
    value: compressed or stretched
  axial.strut:
    title: {en: The member is checked in compression, ru: Элемент проверяется на сжатие}
    type: bool
    value: given(N) and N > 0 and (given(l_0) or given(ends) or compressed)
examples:
  - given: {shape: rect, b: 250 mm, h: 400 mm, N: 5 kN}
    expect: {axial.negligible: 5 kN, axial.compressed: false, axial.counts: false, axial.strut: false}
    how: "0.05 * 250 * 400"
  - {given: {shape: rect, b: 250 mm, h: 400 mm, N: 5.01 kN}, expect: {axial.counts: true, axial.stretched: false, axial.strut: true}}
  - {given: {shape: rect, b: 250 mm, h: 400 mm, N: -5 kN}, expect: {axial.stretched: false}}
  - {given: {shape: rect, b: 250 mm, h: 400 mm, N: -5.01 kN, l_0: 3 m}, expect: {axial.counts: true, axial.compressed: false, axial.strut: false}}
  - {given: {N: 1 N}, expect: {axial.negligible: 0 kN, axial.compressed: true}}
  - {given: {shape: rect, b: 1 m, h: 1 m, N: 1 N, l_0: 3 m}, expect: {axial.strut: true}, how: "its slenderness may matter"}
  - {given: {shape: rect, b: 1 m, h: 1 m, N: 1 N, ends: pinned}, expect: {axial.strut: true}}
  - {given: {N: 0, l_0: 3 m}, expect: {axial.counts: false, axial.strut: false}}
