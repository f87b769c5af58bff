(** * Every theorem, and the axioms that it rests on *)

From PQTri Require Export Section2 Section3 Section4 Section5 Examples Real Ours.

Print Assumptions zero_side_forces_equal_sides.
Print Assumptions area_formulas.
Print Assumptions angles_of_flat_triangles.
Print Assumptions any_base_angles.
Print Assumptions equation_2.
Print Assumptions angle_from_sine_and_cosine.
Print Assumptions theorem_1.
Print Assumptions theorem_1_zero_side.
Print Assumptions negating_a_side.
Print Assumptions shape_plane.

Print Assumptions ratio_triangles_are_the_curve.
Print Assumptions ratio_triangles_are_parametrized.
Print Assumptions flat_triangles_are_off_the_curve.
Print Assumptions chebyshev_sines.
Print Assumptions source_point.
Print Assumptions points_on_every_curve.
Print Assumptions rational_t.
Print Assumptions rational_points.
Print Assumptions theorem_2_passages.
Print Assumptions theorem_2_table_1.
Print Assumptions theorem_2_last_passages.
Print Assumptions theorem_2_no_other_crossing.
Print Assumptions theorem_2_ends.

Print Assumptions one_to_two.
Print Assumptions base_points_of_heron.
Print Assumptions heron_is_invertible.
Print Assumptions heron_on_base_angles.
Print Assumptions extraneous_factors.
Print Assumptions f_is_the_implicit_equation.
Print Assumptions f_divides_what_vanishes.
Print Assumptions curves_through_F.
Print Assumptions theorem_3_transform.
Print Assumptions theorem_3_components.

Print Assumptions multiplicity_in_any_chart.
Print Assumptions linear_maps_keep_multiplicities.
Print Assumptions heron_from_standard_quadratic.
Print Assumptions theorem_4.
Print Assumptions theorem_4_applies_to_every_curve.
Print Assumptions theorem_4_as_printed_is_false.
Print Assumptions swap_of_curves.
Print Assumptions theorem_5_algorithm.
Print Assumptions theorem_5_identity.
Print Assumptions theorem_5_gates.
Print Assumptions theorem_5_source.
Print Assumptions theorem_5_no_other_singularity.

Print Assumptions example_form.
Print Assumptions example_divides.
Print Assumptions example_irreducible.
Print Assumptions example_multiplicity.
Print Assumptions example_imaginary_triangle.
Print Assumptions example_implicit_equation.
Print Assumptions example_proper_transform.

Print Assumptions pythagorean_theorem_holds.
Print Assumptions pythagorean_recursion_holds.
Print Assumptions swap_law_holds.
Print Assumptions recurrences_hold.
Print Assumptions triangles_do_exist.

Print Assumptions closed_formula.
Print Assumptions f_is_F_on_real_sides.
Print Assumptions law_of_cosines_for_ratios.
Print Assumptions equation_of_half_turns.
Print Assumptions equation_of_any_relation.
Print Assumptions integer_triangles.
Print Assumptions integer_triangles_arise_once.
Print Assumptions integer_triangles_perimeter.
Print Assumptions computed_terms_are_f.
