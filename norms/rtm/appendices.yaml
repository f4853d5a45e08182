# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Appendices А, Б and Г to Ж", ru: "Приложения А, Б и Г–Ж"}

clauses:
  - clause: "А"
    title: {en: Terms, ru: Термины}
    summary:
      en: Defines steel-fibre concrete, its matrix, the fibre, combined reinforcement and self-stressed members. Fibre
        content is stated by volume or by mass, each per unit volume of the composite.
      ru: Определены сталефибробетон, матрица, фибра, комбинированное армирование и самонапряжённые конструкции.
        Содержание фибры выражают по объёму или по массе, относя к единице объёма композита.

  - clause: "Б"
    title: {en: Symbols, ru: Обозначения}
    summary:
      en: Lists the symbols for resistances, moduli, reinforcement ratios, fibre sizes, orientation factors and
        transformed sections.
      ru: Перечислены обозначения сопротивлений, модулей, коэффициентов армирования, размеров фибры, коэффициентов
        ориентации и характеристик приведённого сечения.

  - clause: "Г"
    title: {en: Existing designs, ru: Проектная документация}
    summary:
      en: Names sixteen designs of 1976–1996, among them folded roofs, well rings, piles, pipes, road and airfield
        slabs, channels and bank vaults.
      ru: "Названы шестнадцать проектов 1976–1996 годов: складчатые покрытия, кольца колодцев, сваи, трубы, дорожные и
        аэродромные плиты, каналы, банковские хранилища и другие."

  - clause: "Д"
    title: {en: Further reading, ru: Литература}
    summary:
      en: Thirteen publications on fibre-concrete structures, linings, piles, pavements, shotcrete and admixtures.
      ru: Тринадцать публикаций о фибробетонных конструкциях, обделках, сваях, покрытиях, торкрете и добавках.

  - clause: "Е"
    title: {en: Fields of use, ru: Области применения}
    summary:
      en: Cast in place, it suits roads, floors, bridge decks, canals, tanks, tunnel linings, shells and protective
        works. Precast, it suits sleepers, pipes, beams, steps, panels, pavement slabs, piles and marine works.
      ru: В монолите материал годится для дорог, полов, мостовых настилов, каналов, ёмкостей, обделок, оболочек и
        защитных сооружений. В сборном виде — для шпал, труб, балок, ступеней, панелей, плит покрытий, свай и морских
        сооружений.

  - clause: "Ж"
    title: {en: Fibre in place of meshes in housing, ru: Фибра вместо сеток в жилых зданиях}
    summary:
      en: Indicative doses that stand in for two welded meshes in foundation slabs and basement walls of B25 concrete.
        Between rows we take the thinner one, which asks for no less fibre.
      ru: Ориентировочный расход фибры взамен двух сеток в фундаментных плитах и стенах подвала из бетона B25. Между
        строками берётся меньшая толщина, для которой фибры нужно не меньше.
    tables:
      table_zh_slabs:
        title: {en: Fibre for foundation slabs, ru: Фибра для фундаментных плит}
        unit: kg/m^3
        rows: {label: h, unit: cm, lookup: step}
        columns:
          label: mesh
          lookup: exact
          keys: [Q131, Q188, Q221, Q257, Q377]
        grid:
          20:   [20,   20,   25,   30,   35]
          21:   [20,   20,   25,   25,   35]
          22:   [20,   20,   25,   25,   35]
          23:   [20,   20,   20,   25,   35]
          24:   [20,   20,   20,   25,   30]
          25:   [20,   20,   20,   25,   30]
          26:   [20,   20,   20,   20,   30]
          27:   [20,   20,   20,   20,   30]
          28:   [20,   20,   20,   20,   30]
          29:   [20,   20,   20,   20,   25]
          30:   [20,   20,   20,   20,   25]
        readings:
          - cells: [[27]]
            status: restored
            why: {en: The scan has 7 between rows 26 and 28., ru: В скане между строками 26 и 28 стоит 7.}
      table_zh_inner_walls:
        title: {en: Fibre for inner walls, ru: Фибра для внутренних стен}
        unit: kg/m^3
        rows: {label: h, unit: cm, lookup: step}
        columns:
          label: mesh
          lookup: exact
          keys: [Q131, Q188, Q221, Q257, Q377]
        grid:
          20:   [20,   20,   25,   30,   35]
          24:   [20,   20,   20,   25,   30]
      table_zh_outer_walls:
        title: {en: Fibre for outer walls, ru: Фибра для наружных стен}
        unit: kg/m^3
        rows: {label: h, unit: cm, lookup: step}
        columns:
          label: mesh
          lookup: exact
          keys: [Q131, Q188, Q221, Q257, Q377]
        grid:
          24:   [20,   25,   25,   25,   35]
          30:   [20,   20,   25,   25,   30]
    quantities:
      selection.element:
        title: {en: Element of the house, ru: Элемент здания}
        choices:
          foundation_slab: {title: {en: Foundation slab, ru: Фундаментная плита}}
          inner_wall: {title: {en: Inner wall, ru: Внутренняя стена}}
          outer_wall: {title: {en: Outer wall, ru: Наружная стена}}
      selection.mesh:
        title: {en: The pair of meshes to be replaced, ru: Заменяемая пара сеток}
        choices:
          Q131: {aliases: [2xQ131]}
          Q188: {aliases: [2xQ188]}
          Q221: {aliases: [2xQ221]}
          Q257: {aliases: [2xQ257]}
          Q377: {aliases: [2xQ377]}
      selection.dose:
        title: {en: Indicative fibre dose in place of the meshes, ru: Ориентировочный расход фибры взамен сеток}
        symbol: G_{f,0}
        unit: kg/m^3
        cases:
          - when: concrete != 'B25'
            refuse:
              en: The tables of appendix Ж are for B25 concrete only.
              ru: Таблицы приложения Ж составлены только для бетона B25.
          - {when: selection.element == 'foundation_slab', value: "table_zh_slabs(h, selection.mesh)"}
          - {when: selection.element == 'inner_wall', value: "table_zh_inner_walls(h, selection.mesh)"}
          - {value: "table_zh_outer_walls(h, selection.mesh)"}
        warn:
          - when: given(selection.mesh)
            say:
              en: This dose is a first guess. It does not replace the strength checks or the least fibre content of
                section 8.
              ru: Это ориентировочный расход. Он не заменяет расчёта прочности и проверки наименьшего содержания фибры
                по разделу 8.
    checks:
      selection.mesh_replacement:
        title: {en: Fibre in place of the meshes, ru: Фибра взамен сеток}
        kind: recommendation
        when: given(selection.mesh)
        require: mix.dose >= selection.dose
    examples:
      - given: {concrete: B25, selection.element: foundation_slab, h: 200 mm, selection.mesh: Q257}
        expect: {selection.dose: 30 kg/m^3}
        warns: [selection.dose]
        how: row 20 cm
