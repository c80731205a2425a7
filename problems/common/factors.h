/* For generators: integer polynomials made of small factors, some of them repeated. */
#ifndef FACTORS_H
#define FACTORS_H

#include "generator.h"
#include "slow_polynomial.h"

/* Of this degree, with every term smaller than the bound. Factors' terms are up to `reach`. */
static inline Polynomial random_product(int degree, int reach, Integer bound) {
	Polynomial p = {0, {slow(one_in(2) ? 1 : -1)}}, factor = {-1, {0}};
	while (p.degree < degree) {
		if (factor.degree < 0 || p.degree + factor.degree > degree || !one_in(3)) {
			factor.degree = p.degree + 2 <= degree ? between(1, 2) : 1;
			for (int i = 0; i < factor.degree; i++) factor.terms[i] = slow(between(-reach, reach));
			factor.terms[factor.degree] = slow(between(1, reach));
		}
		p = polynomial_times(p, factor);
	}
	for (int i = 0; i <= degree; i++)
		if (slow_compare_sizes(p.terms[i], bound) >= 0)
			return random_product(degree, reach - (reach > 1), bound);
	return p;
}

static inline void print_polynomial(Polynomial p, const char *separator) {
	for (int i = p.degree; i >= 0; i--) slow_print(p.terms[i], 0, i > 0 ? separator : "\n");
}

#endif
