topic: Nonstructural components

tables:
  # Changed in 7-10-and-7-16, 7-22, to-7-16.
  component_table:
    title: Coefficients of nonstructural components
    ref: Tables 13.5-1 and 13.6-1
    rows: {column: id}
    fields:
      kind: {choices: [architectural, mechanical]}
      group:
        choices: [partition, cantilever_unbraced, cantilever_braced, exterior_wall, veneer, penthouse, ceiling, cabinet,
                  access_floor, appendage, sign, other_rigid, other_flexible, egress, equipment, isolated,
                  equipment_support, distribution_support, distribution]
      name: {type: text}

lists:
  components:
    title: Nonstructural components
    item: item
    hint: Add components, each with its component, Wp and z.

inputs:
  # Changed in 7-22.
  component:
    title: Kind of component
    per: components
    choices_from: component_table
    show: summary
    hint: Name its kind, such as RTU, chiller or unbraced parapet; or give ap and Rp.
    ref: Tables 13.5-1 and 13.6-1

# How a component is found from everyday words. A name that stands on several rows offers them all.
settings:
  labels:
    component_table:
      shows: [ap, Rp, CAR_above, Rpo]
      ignore: [a, an, the, of, and, or, on, with, its, system]
      only_if_typed: [isolated, support, platform]
      words:
        RTU: [rooftop unit, roof top unit, packaged unit, package unit, packaged rooftop unit]
        AHU: [air handler, air handling unit]
        isolated: [isolator, isolation, vibration isolated, vibration isolator]
        spring isolated: [on springs]
        pipe: [piping]
        duct: [ductwork]
        sprinkler pipe: [sprinkler, sprinkler pipe, sprinkler piping, fire sprinkler, fire sprinkler pipe]
        masonry: [CMU, block, brick]
        unreinforced: [plain]
        stud: [light frame, metal stud, steel stud, wood stud, drywall, gypsum board]
        hung: [suspended]
        stair: [stairway]
      names:
        hvac_air_side:
          [RTU, AHU, air conditioner, AC unit, makeup air unit, MAU, DOAS, ERV, fan, exhaust fan, supply fan, fan coil,
           fan coil unit, FCU, VAV, VAV box, unit heater, hood, kitchen hood, heat pump, condenser, condensing unit]
        hvac_wet_side: [chiller, boiler, furnace, water heater, heat exchanger, tank, expansion tank, heat pump]
        air_cooler_elevated: [dry cooler, fin fan, condenser, condensing unit]
        engine_pump_vessel: [pump, fire pump, compressor, air compressor, engine, turbine, pressure vessel]
        vessel_on_skirt: [pressure vessel]
        elevator_escalator: [elevator, escalator]
        generator_transformer: [generator, emergency generator, genset, transformer, battery, inverter, motor]
        electrical_cabinet: [switchgear, switchboard, panelboard, electrical panel, motor control center, MCC]
        communication_controls: [computer, controls, instrument]
        roof_stack_braced_low: [cooling tower]
        roof_stack_braced_high: [cooling tower]
        light_fixture: [light, lighting, luminaire]
        isolated_spring:
          [spring isolated, spring isolated RTU, spring isolated AHU, spring isolated fan, spring isolated chiller,
           spring isolated pump, spring isolated generator]
        isolated_neoprene:
          [neoprene isolated, neoprene isolated RTU, neoprene isolated AHU, neoprene isolated fan,
           neoprene isolated chiller, neoprene isolated pump, neoprene isolated generator]
        pipe_b31_welded: [steel pipe, copper pipe]
        pipe_b31_coupled: [steel pipe, copper pipe]
        pipe_other_welded: [steel pipe, copper pipe, sprinkler pipe, welded sprinkler pipe]
        pipe_other_coupled: [steel pipe, copper pipe, sprinkler pipe, grooved sprinkler pipe, threaded sprinkler pipe]
        pipe_low_deformability: [cast iron pipe]
        duct_other_joints: [sheet metal duct]
        bus_duct: [busway]
        parapet_unbraced: [unbraced parapet, cantilever parapet, cantilevered parapet]
        parapet_braced: [braced parapet]
        exterior_wall_element: [cladding, curtain wall, precast panel, glass]
        exterior_wall_connection_body: [cladding, curtain wall, precast panel, glass]
        exterior_wall_fastener: [cladding, curtain wall, precast panel, glass]
        veneer_limited_deformability: [masonry veneer]
        veneer_low_deformability: [masonry veneer]
        ceiling: [hung ceiling, acoustical ceiling, lay-in ceiling]
        library_shelving: [bookshelf, bookshelves]
        access_floor_special: [raised floor]
        access_floor_other: [raised floor]
        appendage: [ornament]
        sign: [billboard]
  stories:
    components:
      names: [tag, mark, unit no, equipment tag, equipment no, id, label]
      columns:
        component: [type, kind, component type, equipment type]
        Wp: [weight, wt, operating weight, oper weight, operating wt, oper wt, op wt]
        z: [attachment height, height above base]
        z_over_h: [z/h]
        Ip: [importance factor]
        at_grade: [on grade]
        snubber_gap: [gap, air gap]
      advice:
        anchorage: &anchors Leave it out. The force on anchors in concrete or masonry is always given too.
        anchors: *anchors
      results: [Fp, Fp_ratio, Fpv, Fp_anchorage]
