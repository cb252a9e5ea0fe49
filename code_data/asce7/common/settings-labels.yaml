# How a system is found from the words that an engineer types. schemas/settings/labels.schema.json has the keys.
settings:
  labels:
    systems:
      row: row
      shows: [R]
      grades: [special, intermediate, ordinary]
      only_if_typed:
        [dual, composite, cantilever, interactive, truss, bolted, coupled, prestressed, AAC, aspect, undetailed,
         cold]
      ignore: [system, building, structure, construction, row, line, type, the, of, and, or, with, plus, for, using, all,
               seismic, force, lateral, resisting, structural, sheathed, sheathing, Table 12.2-1, rated for shear resistance,
               capable of resisting at least 25% of prescribed seismic forces, not cantilever columns,
               excluding cantilever column systems, detailed to conform to the requirements for]
      words:
        wall: [shear wall, shearwall, SW, core wall, core]
        bearing: [load bearing, loadbearing]
        # As single words, so that a "wood frame building" is not taken for a building frame system.
        buildingframe: [building frame, nonbearing, non-bearing, non-load-bearing, nonloadbearing]
        lightframe: [light frame, light framed, light framing, stud]
        wood lightframe: [wood frame, wood framed, wood framing, stick frame, stick built]
        reinforced concrete: [RC, R/C, cast-in-place concrete, cast-in-place, CIP concrete, CIP]
        concrete: [conc]
        precast concrete: [precast, pre-cast, tilt-up, tiltup, tilt, tilt-up panel, precast panel]
        masonry: [CMU, block, concrete block, concrete masonry, concrete masonry unit, brick]
        plain masonry: [URM]
        plain: [unreinforced]
        AAC: [autoclaved aerated concrete]
        composite: [steel and concrete composite, composite steel and concrete]
        coupled composite plate wall: [SpeedCore]
        cold formed steel: [CFS, light gauge steel, light gage steel, light gauge, light gage]
        cold formed steel lightframe: [metal stud, steel stud]
        wood: [timber]
        wood panel: [WSP, plywood, OSB, wood shear panel]
        other panel: [gypsum board, gypsum wallboard, gypsum, gyp board, gyp, drywall, stucco, shear panels of all other]
        braced: [brace, bracing]
        cantilever: [cantilevered, flagpole]
        CLT: [cross-laminated timber, mass timber]
        moment frame: [MF, MRF]
        special moment frame: [SMF, SMRF]
        intermediate moment frame: [IMF, IMRF]
        ordinary moment frame: [OMF, OMRF]
        special truss moment frame: [STMF]
        special bolted moment frame: [SBMF]
        concentrically: [concentric]
        eccentrically: [eccentric]
        concentrically braced frame: [CBF]
        special concentrically braced frame: [SCBF]
        ordinary concentrically braced frame: [OCBF]
        eccentrically braced frame: [EBF]
        buckling restrained braced frame: [BRBF, BRB]
        steel special plate wall: [SPSW]
        special reinforced concrete wall: [SRCSW]
        special reinforced masonry wall: [SRMSW]
        ordinary reinforced masonry wall: [ORMSW]
        undetailed:
          [not detailed, non-detailed, not specifically detailed, not seismically detailed, without seismic detailing,
           no seismic detailing, not detailed for seismic resistance, not specifically detailed for seismic resistance]
      names:
        steel_not_seismically_detailed: [R=3, R3, steel R=3, steel R3, R=3 steel moment frame, R=3 steel braced frame]
        bearing_wall_light_frame_flat_strap: [cold-formed steel flat strap bracing, strap-braced wall]
        bearing_wall_clt_high_aspect_shear_wall: [CLT shear walls with shear resistance provided by high aspect ratio panels only]
        building_frame_composite_ordinary_braced_frame: [composite OCBF]
        cantilever_column_rc_special: [cantilever column special RC moment frame]
        cantilever_column_rc_intermediate: [cantilever column intermediate RC moment frame]
        cantilever_column_rc_ordinary: [cantilever column ordinary RC moment frame]
        cantilever_column_timber: [cantilever column timber frame, wood cantilever column]
