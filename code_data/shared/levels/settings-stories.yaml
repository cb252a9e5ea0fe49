# A standard adds to these, and need not repeat them.
settings:
  stories:
    levels:
      names: [story, storey, floor, level name, story name, floor name, level no, story no, floor no, floor level, label,
              lvl, flr]
      columns:
        elevation: [elev, el, z, floor elevation, level elevation, story elevation, TOS, TOS elevation,
                    TOS elev, top of slab, top of steel, FFE]
        weight: [w, wx, wi, wt, seismic weight, story weight, storey weight, level weight,
                 effective seismic weight, seismic wt, story wt, level wt]
      last_resorts:
        weight: [total weight, total seismic weight, total wt, total]
      working: [k, hxk, hik, wxhx, wihi, wh, wxhxk, wihik, whk, cumulative weight, story shear]
      masses:
        weight: [mass, seismic mass, story mass, storey mass, floor mass]
      datum: base_elevation
      rises: [story height, storey height, story ht, floor to floor, floor to floor height, hsx, hs]
      from_datum: [height above base, height from base, hx, total height, cumulative height]
      either: [height, floor height, level height, h, hi, ht]
      top: [roof, penthouse, top]
      base: [base, seismic base]
      ground: [ground, ground floor, first floor, 1st floor, grade, foundation, G, GF]
      basements: [B, basement]
      etabs:
        mass: weight
        period: T_analysis
