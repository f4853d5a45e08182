# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 7.2.3: Least fibre content
  - {given: {R_bt_ser: 2.1 MPa, R_fbt_n: 3.15 MPa}, checks: {selection.least_fibre: pass}, how: meets the limit}
  - {given: {R_bt_ser: 2.1 MPa, selection.R_fb_n: 3.14 MPa}, checks: {selection.least_fibre: fail}, how: past the limit}
  - from: lining
    checks: {selection.least_fibre: unchecked}
    how: it binds every member, and the class does not tell it
  - {given: {concrete: B40}, checks: {selection.least_fibre: skipped}, how: no member and no test}
