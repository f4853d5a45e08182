# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Appendices, ru: Приложения}

clauses:
  - clause: Приложение 1
    title: {en: Notation, ru: Буквенные обозначения}
    summary:
      en: Lists the symbols for forces, materials and geometry; a prime marks the compressed zone. Each quantity here
        carries its symbol.
      ru: Перечень обозначений усилий, материалов и геометрии; штрих относится к сжатой зоне. Здесь каждая величина
        несёт своё обозначение.

  - clause: Приложение 2
    title: {en: The range of meshes, ru: Сортамент сеток}
    summary:
      en: A mesh is named by its clear opening and its wire diameter in millimetres.
      ru: Сетку обозначают размером ячейки в свету и диаметром проволоки в миллиметрах.
    tables:
      table_meshes:
        title:
          en: Woven meshes to ГОСТ 3826-82 and welded mesh to ТУ 14-4-713-76
          ru: Тканые сетки по ГОСТ 3826-82 и сварная по ТУ 14-4-713-76
        rows: {label: mesh, lookup: exact}
        fields: {kind: text, d_m: mm, S_m: mm, wire_area: cm^2, wires: 1/m, mass: kg/m^2, mu: "1"}
        grid:
          "6-0,7":    [woven,  0.7, 6,    0.00385, 149, 0.905, 0.0058]
          "7-0,7":    [woven,  0.7, 7,    0.00385, 130, 0.790, 0.0050]
          "8-0,7":    [woven,  0.7, 8,    0.00385, 115, 0.699, 0.0044]
          "8-1,2":    [woven,  1.2, 8,    0.01131, 109, 2.032, 0.0123]
          "9-1,0":    [woven,  1.0, 9,    0.00785, 100, 1.259, 0.0078]
          "10-1,0":   [woven,  1.0, 10,   0.00785, 91,  1.145, 0.0071]
          "12-1,2":   [woven,  1.2, 12,   0.01131, 76,  1.376, 0.0086]
          "12,5-0,5": [welded, 0.5, 12.5, 0.00196, 58,  -,     0.0014]
        irregular:
          en: The welded mesh's 58 wires give a ratio of 0.0011 and its 13 mm pitch gives 0.0015. The printed 0.0014 is
            kept.
          ru: У сварной сетки 58 проволок дают коэффициент 0,0011, а шаг 13 мм — 0,0015. Оставлено напечатанное 0,0014.
    quantities:
      mesh_kind:
        title: {en: Kind of mesh, ru: Вид сетки}
        choices:
          woven: {title: {en: woven, ru: тканая}, aliases: [тканая]}
          welded: {title: {en: welded, ru: сварная}, aliases: [сварная]}
        input: true
        default: "'woven'"   # cracks wider and needs longer laps
        cases:
          - {when: given(mesh) or not given(mu_m), value: "table_meshes(mesh, 'kind')"}
      d_m:
        title: {en: Diameter of the mesh wire, ru: Диаметр проволоки сетки}
        symbol: d_m
        unit: mm
        sign: positive
        value: table_meshes(mesh, 'd_m')
      S_m:
        title: {en: Clear opening of the mesh, ru: Размер ячейки сетки}
        symbol: S_m
        unit: mm
        sign: positive
        value: table_meshes(mesh, 'S_m')
      A_layer:
        title: {en: Steel of one layer per unit width, ru: Площадь одной сетки на единицу ширины}
        symbol: A_{m,1}
        unit: mm^2/m
        sign: positive
        value: table_meshes(mesh, 'mu') * 10 mm
    examples:
      - given: {mesh: "8-1,2"}
        expect: {mesh_kind: woven, d_m: 1.2 mm, S_m: 8 mm, A_layer: 123 mm^2/m}
        how: A_layer = 0.0123 * 10 * 1000
