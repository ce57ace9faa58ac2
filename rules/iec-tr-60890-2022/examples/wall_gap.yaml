# A gap between the rear and the wall, by Annex H. These sections pass with the rear covered too;
# credits.yaml has those that lean on the gap.

from: example 1

examples:
  on a wall with 50 mm:
    change: {enclosure.mounting: wall, section.wall_gap: 50 mm}
    verdict: pass
    violated: [spare_credit]
    expect: {rear_face: exposed, undivided_surface: 6.64 m²}
  on a wall with less than 50 mm:
    change: {enclosure.mounting: wall, section.wall_gap: 49.9 mm}
    verdict: pass
    expect: {rear_face: covered, undivided_surface: 5.76 m²}
  on the floor with 50 mm:
    change: {enclosure.mounting: floor, section.wall_gap: 50 mm}
    verdict: pass
    expect: {rear_face: covered, undivided_surface: 5.76 m²}
  on the floor with more than 50 mm:
    change: {enclosure.mounting: floor, section.wall_gap: 50.1 mm}
    verdict: pass
    violated: [spare_credit]
    expect: {rear_face: exposed, undivided_surface: 6.64 m²}
  a row of 2 m with 100 mm:
    from: a row of three
    change: {enclosure.mounting: floor, section.wall_gap: 100 mm}
    verdict: pass
    violated: [spare_credit]
    expect: {row_width: 2000 mm}
  a row above 2 m with less than 200 mm:
    from: a row of 2 m with 100 mm
    change:
      section.wall_gap: 199 mm
      sections[b].width: 801 mm
    verdict: pass
    expect:
      sections[a].rear_face: covered
  a row above 2 m with 200 mm:
    from: a row above 2 m with less than 200 mm
    change: {section.wall_gap: 200 mm}
    verdict: pass
    violated: [spare_credit]
  the gap goes before the covered faces:
    change: {section: {covered: [rear], wall_gap: 300 mm}}
    verdict: pass
    violated: [spare_credit]
    expect: {rear_face: exposed}
  a gap just short of an aisle:
    change: {section.wall_gap: 499 mm}
    verdict: pass
    violated: [spare_credit]
    cases: {rear_face: clear_of_the_wall}
  an aisle takes no credit:
    change: {section: {covered: [rear], wall_gap: 500 mm}}
    verdict: pass
    expect: {rear_face: exposed, gap_counts: false}
  a gap with no mounting:
    change: {section.wall_gap: 50 mm}
    verdict: incomplete
    missing: [enclosure.mounting]
  on a wall with its rear not named as covered:
    from: example 1
    change: {enclosure.mounting: wall}
    verdict: pass
    violated: [rear_on_its_wall]
    expect: {rear_face: covered, undivided_surface: 5.76 m²}
  on a wall with its rear covered:
    from: example 1
    change: {enclosure.mounting: wall, section: {covered: [rear], power_loss: 100 W}}
    verdict: pass
    expect: {rear_on_its_wall: met}

survivors:
  sections.rear_face/clear_of_the_wall:
    wall_gap < 500 mm -> wall_gap <= 500 mm: &aisle A gap counts only below 500 mm, so this bound only shows lint that the cases are apart.
    wall_gap < 500 mm -> wall_gap < 505 mm: *aisle
