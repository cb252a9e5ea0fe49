# The keys that engineers type for the values here. schemas/settings/keys.schema.json says how each part is used.
settings:
  keys:
    aliases:
      member: [member type, element]
      system: [structural system, lateral system, frame type, SFRS, LFRS]
      section: [beam, beam section, beam size, girder, brace, brace section, brace size, link, link section, size]
      column_section: [column, column size, col]
      upper_section: [column above, upper column]
      second_section: [second beam]
      material: [grade, steel, steel grade, beam material, beam grade]
      column_material: [column grade, column steel]
      span: [bay, bay width, beam span]
      story_height: [storey height, floor height, floor to floor]
      Pu: [beam Pu, Pu beam, brace Pu]
      column_Pu: [Puc, Pu column, Pu col, column axial, column axial load]
      V_gravity: [gravity shear, Vg, Vgrav]
      Lb: [unbraced length, brace spacing]
      Lc: [KL, effective length]
      e: [link length]
      configuration: [config, brace configuration]
      connection: [connection type]
      beams: [number of beams]
      columns: [number of columns]
    hints:
      member: [type, check]
      Pu: [axial, axial load, P, Pa, Pr]
      span: [L]
      story_height: [h, height]
      rbs_a: [a]
      rbs_b: [b]
      rbs_c: [c]
    advice:
      flexure:
        words: [Mu, Mux, Muy, Cb, deflection]
        text: The strength of a member in bending (AISC 360) is out of scope.
      length:
        words: [length, K]
        text: For a brace, give Lc, which is K times its length. For a beam give span, and for a link e.
      details:
        words: [weld, bolt, gusset, splice, base plate, anchor, continuity plate]
        text: The design of connections, splices and bases is out of scope.
      loads:
        words: [wind, SDC, SDS, SD1, risk category, site class]
        text: Loads are not computed here. Run the building under ASCE 7, and give this member's forces.
      remarks:
        words: [note, comment, description, remark, client, owner, revision, job number, job no, project number, project no]
        text: 'To keep it in the file, start its line with #, or make it a part of "project".'
