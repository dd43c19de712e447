/* newtope: conversions to and from FLINT's and GMP's types. LGPL-3.0-or-later.
 *
 * This header is optional, and all of it is compiled into the caller, who links FLINT and GMP. So
 * their objects are only ever allocated by the caller's own copies, under those copies' rules for
 * running out of memory. The rules of newtope.h hold, and:
 *
 * - An output of FLINT or GMP must be initialised. It is replaced on success, and else untouched.
 * - A context must agree with the ring in its coefficients, its number of variables and its order,
 *   or the status is NTP_RING_MISMATCH. Variables correspond by position. For fmpz_poly and nmod_poly
 *   the ring has one variable, and any order.
 * - The checks made here (a null object of FLINT or GMP, a context, the room in an array, a failed
 *   allocation) give a status, but no message in ntp_last_error().
 * - Names that start with ntp_detail_ are private.
 */

#ifndef NEWTOPE_FLINT_H
#define NEWTOPE_FLINT_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* First, since FLINT 3 declares some functions only if it has seen GMP. */
#include <gmp.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/mpoly.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_poly.h>

#include "newtope.h"

#if FLINT_BITS != 64 || GMP_NUMB_BITS != 64
#error "newtope_flint.h needs limbs of 64 bits"
#endif

/* Integers in the form of ntp_poly_from_limbs. One allocation holds both arrays. */
typedef struct {
    int64_t *sizes;
    uint64_t *limbs;
} ntp_detail_integers;

static inline ntp_status ntp_detail_allocate(size_t count, size_t limb_count, ntp_detail_integers *out) {
    /* This asks for one more, since an empty allocation may be null. */
    out->sizes = (int64_t *)calloc(count + limb_count + 1, sizeof(int64_t));
    if (!out->sizes) return NTP_MEMORY_LIMIT;
    out->limbs = (uint64_t *)(out->sizes + count);
    return NTP_OK;
}

/* The `count` integers of the coefficients. The caller frees `out->sizes`, also after a failure. */
static inline ntp_status ntp_detail_integers_of(const ntp_poly *poly, size_t count,
                                                ntp_detail_integers *out) {
    size_t limb_count = 0;
    ntp_status status = ntp_poly_limb_count(poly, &limb_count);
    if (!status) status = ntp_detail_allocate(count, limb_count, out);
    return status ? status : ntp_poly_to_limbs(poly, count, limb_count, out->sizes, out->limbs);
}

/* A ring of coefficients, as ntp_ring_base prints it. */
typedef struct {
    char text[32];
} ntp_detail_name;

/* A modulus of 0 stands for ZZ. */
static inline ntp_detail_name ntp_detail_base(uint64_t modulus) {
    ntp_detail_name name = {"ZZ"};
    if (modulus) snprintf(name.text, sizeof name.text, "GF(%llu)", (unsigned long long)modulus);
    return name;
}

/* A null context stands for one variable in any order. */
static inline ntp_status ntp_detail_match(const ntp_ring *ring, const mpoly_ctx_struct *ctx,
                                          ntp_detail_name expected) {
    char *base = NULL;
    size_t variables = 0;
    ntp_order order = NTP_LEX;
    ntp_status status = ntp_ring_variable_count(ring, &variables);
    if (!status) status = ntp_ring_order(ring, &order);
    if (!status) status = ntp_ring_base(ring, &base);
    if (status) return status;
    if (strcmp(base, expected.text) != 0 || variables != (ctx ? (size_t)ctx->nvars : 1))
        status = NTP_RING_MISMATCH;
    if (ctx && (int)order != (int)ctx->ord) status = NTP_RING_MISMATCH;
    ntp_string_free(base);
    return status;
}

/* Checks the context, and gives the terms, the bits of a field and the words of all monomials. */
static inline ntp_status ntp_detail_shape(const ntp_poly *poly, const mpoly_ctx_struct *ctx,
                                          ntp_detail_name base, size_t *length, size_t *bits, size_t *words) {
    ntp_ring *ring = NULL;
    ntp_status status = ntp_poly_ring(poly, &ring);
    if (!status) status = ntp_detail_match(ring, ctx, base);
    if (!status) status = ntp_poly_length(poly, length);
    if (!status) status = ntp_poly_packed_bits(poly, bits);
    if (!status) *words = *length * (size_t)mpoly_words_per_exp(*bits, ctx);
    ntp_ring_free(ring);
    return status;
}

/* Copies `count` integers of FLINT. The caller frees `out->sizes`, also after a failure. */
static inline ntp_status ntp_detail_copy_fmpz(const fmpz *values, size_t count, ntp_detail_integers *out) {
    size_t used = 0, i;
    ntp_status status;
    fmpz_t magnitude;

    for (i = 0; i < count; i++) used += (size_t)fmpz_size(values + i);
    status = ntp_detail_allocate(count, used, out);
    if (status) return status;
    fmpz_init(magnitude);
    for (i = used = 0; i < count; i++) {
        slong size = (slong)fmpz_size(values + i);
        fmpz_abs(magnitude, values + i);
        if (size) fmpz_get_ui_array((ulong *)out->limbs + used, size, magnitude);
        out->sizes[i] = size * fmpz_sgn(values + i);
        used += (size_t)size;
    }
    fmpz_clear(magnitude);
    return NTP_OK;
}

/* The polynomial with the monomials of `a`, whose coefficients are `width` of the `values` each. */
static inline ntp_status ntp_detail_from_fmpz(const ntp_ring *ring, const fmpz_mpoly_struct *a,
                                              const fmpz *values, size_t width, const ntp_options *options,
                                              ntp_poly **out) {
    size_t length = (size_t)a->length;
    ntp_detail_integers integers = {NULL, NULL};
    ntp_status status = ntp_detail_copy_fmpz(values, length * width, &integers);
    if (!status)
        status = ntp_poly_from_packed_limbs(ring, length, a->bits, (const uint64_t *)a->exps, integers.sizes,
                                            integers.limbs, options, out);
    free(integers.sizes);
    return status;
}

/* Writes the `length` integers of the coefficients over as many that are all zero. */
static inline ntp_status ntp_detail_to_fmpz(const ntp_poly *poly, size_t length, fmpz *coefficients) {
    ntp_detail_integers integers = {NULL, NULL};
    ntp_status status = ntp_poly_to_words(poly, length, (int64_t *)coefficients);
    size_t used = 0, i;

    /* Only a word of 62 bits is an fmpz as it stands. FLINT would take some others for pointers. */
    for (i = 0; !status && i < length; i++) {
        slong word = coefficients[i];
        if (word < COEFF_MIN || word > COEFF_MAX) {
            fmpz_init(coefficients + i);
            fmpz_set_si(coefficients + i, word);
        }
    }
    if (status != NTP_SIZE_LIMIT) return status;

    status = ntp_detail_integers_of(poly, length, &integers);
    for (i = 0; !status && i < length; i++) {
        slong size = (slong)llabs(integers.sizes[i]);
        if (size) fmpz_set_ui_array(coefficients + i, (const ulong *)integers.limbs + used, size);
        if (integers.sizes[i] < 0) fmpz_neg(coefficients + i, coefficients + i);
        used += (size_t)size;
    }
    free(integers.sizes);
    return status;
}

/* A copy of `a` in a ring over ZZ. Refuses what is not canonical, as ntp_poly_from_packed_words does. */
static inline ntp_status ntp_poly_from_fmpz_mpoly(const ntp_ring *ring, const fmpz_mpoly_t a,
                                                  const fmpz_mpoly_ctx_t ctx, const ntp_options *options,
                                                  ntp_poly **out) {
    ntp_status status =
        a && ctx ? ntp_detail_match(ring, ctx->minfo, ntp_detail_base(0)) : NTP_INVALID_ARGUMENT;
    slong i;
    if (status) return status;
    for (i = 0; i < a->length; i++)
        if (COEFF_IS_MPZ(a->coeffs[i])) return ntp_detail_from_fmpz(ring, a, a->coeffs, 1, options, out);
    return ntp_poly_from_packed_words(ring, (size_t)a->length, a->bits, (const uint64_t *)a->exps,
                                      (const int64_t *)a->coeffs, options, out);
}

/* A copy of a polynomial over ZZ without negative exponents, at the width that it is stored in. */
static inline ntp_status ntp_poly_to_fmpz_mpoly(const ntp_poly *poly, const fmpz_mpoly_ctx_t ctx,
                                                fmpz_mpoly_t out) {
    size_t length = 0, bits = 0, words = 0;
    ntp_status status;
    fmpz_mpoly_t copy;

    if (!ctx || !out) return NTP_INVALID_ARGUMENT;
    status = ntp_detail_shape(poly, ctx->minfo, ntp_detail_base(0), &length, &bits, &words);
    if (status) return status;
    fmpz_mpoly_init3(copy, (slong)length, bits, ctx);
    status = ntp_poly_to_packed(poly, bits, words, (uint64_t *)copy->exps);
    if (!status) status = ntp_detail_to_fmpz(poly, length, copy->coeffs);
    if (!status) {
        copy->length = (slong)length;
        fmpz_mpoly_swap(out, copy, ctx);
    }
    fmpz_mpoly_clear(copy, ctx);
    return status;
}

/* A copy of `a` in a ring over GF(p). Refuses what is not canonical, as ntp_poly_from_packed_words does. */
static inline ntp_status ntp_poly_from_nmod_mpoly(const ntp_ring *ring, const nmod_mpoly_t a,
                                                  const nmod_mpoly_ctx_t ctx, const ntp_options *options,
                                                  ntp_poly **out) {
    ntp_status status =
        a && ctx ? ntp_detail_match(ring, ctx->minfo, ntp_detail_base(ctx->mod.n)) : NTP_INVALID_ARGUMENT;
    if (status) return status;
    return ntp_poly_from_packed_words(ring, (size_t)a->length, a->bits, (const uint64_t *)a->exps,
                                      (const int64_t *)a->coeffs, options, out);
}

/* A copy of a polynomial over GF(p) without negative exponents, at the width that it is stored in. */
static inline ntp_status ntp_poly_to_nmod_mpoly(const ntp_poly *poly, const nmod_mpoly_ctx_t ctx,
                                                nmod_mpoly_t out) {
    size_t length = 0, bits = 0, words = 0;
    ntp_status status;
    nmod_mpoly_t copy;

    if (!ctx || !out) return NTP_INVALID_ARGUMENT;
    status = ntp_detail_shape(poly, ctx->minfo, ntp_detail_base(ctx->mod.n), &length, &bits, &words);
    if (status) return status;
    nmod_mpoly_init3(copy, (slong)length, bits, ctx);
    status = ntp_poly_to_packed(poly, bits, words, (uint64_t *)copy->exps);
    if (!status) status = ntp_poly_to_words(poly, length, (int64_t *)copy->coeffs);
    if (!status) {
        copy->length = (slong)length;
        nmod_mpoly_swap(out, copy, ctx);
    }
    nmod_mpoly_clear(copy, ctx);
    return status;
}

/* A copy of `a` in a ring over QQ. Refuses what is not canonical, as ntp_poly_from_packed_words does. */
static inline ntp_status ntp_poly_from_fmpq_mpoly(const ntp_ring *ring, const fmpq_mpoly_t a,
                                                  const fmpq_mpoly_ctx_t ctx, const ntp_options *options,
                                                  ntp_poly **out) {
    ntp_detail_name rationals = {"QQ"};
    ntp_status status = a && ctx ? ntp_detail_match(ring, ctx->zctx->minfo, rationals) : NTP_INVALID_ARGUMENT;
    slong length, i;
    fmpz *fractions;

    if (status) return status;
    /* FLINT keeps a content and a polynomial over ZZ. The library reduces each fraction. */
    length = a->zpoly->length;
    fractions = _fmpz_vec_init(2 * length + 1);
    for (i = 0; i < length; i++) {
        fmpz_mul(fractions + 2 * i, a->zpoly->coeffs + i, fmpq_numref(a->content));
        fmpz_set(fractions + 2 * i + 1, fmpq_denref(a->content));
    }
    status = ntp_detail_from_fmpz(ring, a->zpoly, fractions, 2, options, out);
    _fmpz_vec_clear(fractions, 2 * length + 1);
    return status;
}

/* A copy of a polynomial over QQ without negative exponents, at the width that it is stored in. */
static inline ntp_status ntp_poly_to_fmpq_mpoly(const ntp_poly *poly, const fmpq_mpoly_ctx_t ctx,
                                                fmpq_mpoly_t out) {
    ntp_detail_name rationals = {"QQ"};
    size_t length = 0, bits = 0, words = 0, i;
    ntp_status status;
    fmpq_mpoly_t copy;
    fmpz *fractions, *common;

    if (!ctx || !out) return NTP_INVALID_ARGUMENT;
    status = ntp_detail_shape(poly, ctx->zctx->minfo, rationals, &length, &bits, &words);
    if (status) return status;
    fmpq_mpoly_init3(copy, (slong)length, bits, ctx);
    fractions = _fmpz_vec_init(2 * (slong)length + 1);
    status = ntp_poly_to_packed(poly, bits, words, (uint64_t *)copy->zpoly->exps);
    if (!status) status = ntp_detail_to_fmpz(poly, 2 * length, fractions);
    if (!status) {
        fmpq_one(copy->content);
        common = fmpq_denref(copy->content);
        for (i = 0; i < length; i++) fmpz_lcm(common, common, fractions + 2 * i + 1);
        for (i = 0; i < length; i++) {
            fmpz_divexact(copy->zpoly->coeffs + i, common, fractions + 2 * i + 1);
            fmpz_mul(copy->zpoly->coeffs + i, copy->zpoly->coeffs + i, fractions + 2 * i);
        }
        copy->zpoly->length = (slong)length;
        fmpq_mpoly_reduce(copy, ctx);
        fmpq_mpoly_swap(out, copy, ctx);
    }
    _fmpz_vec_clear(fractions, 2 * (slong)length + 1);
    fmpq_mpoly_clear(copy, ctx);
    return status;
}

/* The exponents 0, 1, 2, ... of a dense polynomial, or null if there is no room. */
static inline int64_t *ntp_detail_powers(size_t length) {
    int64_t *powers = (int64_t *)calloc(length + 1, sizeof(int64_t));
    size_t i;
    for (i = 0; powers && i < length; i++) powers[i] = (int64_t)i;
    return powers;
}

/* Checks the ring, and gives the number of terms and their exponents, which descend and are not negative.
 * The caller frees `*exponents`, also after a failure. */
static inline ntp_status ntp_detail_support(const ntp_poly *poly, ntp_detail_name base, size_t *length,
                                            int64_t **exponents) {
    ntp_ring *ring = NULL;
    void *volatile room;
    ntp_status status = ntp_poly_ring(poly, &ring);

    if (!status) status = ntp_detail_match(ring, NULL, base);
    ntp_ring_free(ring);
    if (!status) status = ntp_poly_length(poly, length);
    if (status) return status;
    *exponents = (int64_t *)calloc(*length + 1, sizeof(int64_t));
    status = *exponents ? ntp_poly_to_exponents(poly, *length, *exponents) : NTP_MEMORY_LIMIT;
    if (status || *length == 0) return status;
    if ((*exponents)[*length - 1] < 0) return NTP_INVALID_ARGUMENT;
    /* One short term can have a degree whose dense form would make FLINT abort, so this tries first. */
    if ((uint64_t)(*exponents)[0] >= PTRDIFF_MAX / sizeof(ulong)) return NTP_MEMORY_LIMIT;
    room = malloc(((size_t)(*exponents)[0] + 1) * sizeof(ulong));
    status = room ? NTP_OK : NTP_MEMORY_LIMIT;
    free(room);
    return status;
}

/* A copy of `a` in a ring over ZZ with one variable. */
static inline ntp_status ntp_poly_from_fmpz_poly(const ntp_ring *ring, const fmpz_poly_t a,
                                                 const ntp_options *options, ntp_poly **out) {
    ntp_status status = a ? ntp_detail_match(ring, NULL, ntp_detail_base(0)) : NTP_INVALID_ARGUMENT;
    ntp_detail_integers integers = {NULL, NULL};
    int64_t *powers;
    size_t length;

    if (status) return status;
    length = (size_t)a->length;
    powers = ntp_detail_powers(length);
    status = powers ? ntp_detail_copy_fmpz(a->coeffs, length, &integers) : NTP_MEMORY_LIMIT;
    if (!status)
        status = ntp_poly_from_limbs(ring, length, powers, integers.sizes, integers.limbs, options, out);
    free(integers.sizes);
    free(powers);
    return status;
}

/* A dense copy of a polynomial over ZZ in a ring with one variable, without negative exponents. */
static inline ntp_status ntp_poly_to_fmpz_poly(const ntp_poly *poly, fmpz_poly_t out) {
    size_t length = 0, i;
    int64_t *exponents = NULL;
    ntp_status status = NTP_INVALID_ARGUMENT;

    if (out) status = ntp_detail_support(poly, ntp_detail_base(0), &length, &exponents);
    if (!status) {
        fmpz *values = _fmpz_vec_init((slong)length + 1);
        status = ntp_detail_to_fmpz(poly, length, values);
        if (!status) fmpz_poly_zero(out);
        for (i = 0; !status && i < length; i++)
            fmpz_poly_set_coeff_fmpz(out, (slong)exponents[i], values + i);
        _fmpz_vec_clear(values, (slong)length + 1);
    }
    free(exponents);
    return status;
}

/* A copy of `a` in a ring over GF(p) with one variable, where p is the modulus of `a`. */
static inline ntp_status ntp_poly_from_nmod_poly(const ntp_ring *ring, const nmod_poly_t a,
                                                 const ntp_options *options, ntp_poly **out) {
    ntp_status status = a ? ntp_detail_match(ring, NULL, ntp_detail_base(a->mod.n)) : NTP_INVALID_ARGUMENT;
    int64_t *powers;

    if (status) return status;
    powers = ntp_detail_powers((size_t)a->length);
    if (!powers) return NTP_MEMORY_LIMIT;
    status = ntp_poly_from_words(ring, (size_t)a->length, powers, (const int64_t *)a->coeffs, options, out);
    free(powers);
    return status;
}

/* A dense copy of a polynomial over GF(p) in a ring with one variable, without negative exponents. `out`
 * has been initialised with the modulus p. */
static inline ntp_status ntp_poly_to_nmod_poly(const ntp_poly *poly, nmod_poly_t out) {
    size_t length = 0, i;
    int64_t *exponents = NULL, *words = NULL;
    ntp_status status = NTP_INVALID_ARGUMENT;

    if (out) status = ntp_detail_support(poly, ntp_detail_base(out->mod.n), &length, &exponents);
    if (!status) words = (int64_t *)calloc(length + 1, sizeof(int64_t));
    if (!status) status = words ? ntp_poly_to_words(poly, length, words) : NTP_MEMORY_LIMIT;
    if (!status) nmod_poly_zero(out);
    for (i = 0; !status && i < length; i++) nmod_poly_set_coeff_ui(out, (slong)exponents[i], (ulong)words[i]);
    free(words);
    free(exponents);
    return status;
}

/* As ntp_poly_from_words, with an array of mpz_t for the words: pass its first element. */
static inline ntp_status ntp_poly_from_mpz(const ntp_ring *ring, size_t length, const int64_t *exponents,
                                           mpz_srcptr values, const ntp_options *options, ntp_poly **out) {
    size_t width = 0, used = 0, i;
    ntp_detail_integers integers;
    ntp_status status = ntp_ring_coefficient_width(ring, &width);

    if (status) return status;
    if ((length && !values) || length > SIZE_MAX / sizeof(mpz_t) / width) return NTP_INVALID_ARGUMENT;
    for (i = 0; i < length * width; i++) used += mpz_size(values + i);
    status = ntp_detail_allocate(length * width, used, &integers);
    if (status) return status;
    for (i = used = 0; i < length * width; i++) {
        size_t size = mpz_size(values + i);
        if (size) memcpy(integers.limbs + used, mpz_limbs_read(values + i), size * sizeof(uint64_t));
        integers.sizes[i] = (int64_t)size * mpz_sgn(values + i);
        used += size;
    }
    status = ntp_poly_from_limbs(ring, length, exponents, integers.sizes, integers.limbs, options, out);
    free(integers.sizes);
    return status;
}

/* As ntp_poly_to_words, into an array of mpz_t: pass its first element. Zero has no coefficients. */
static inline ntp_status ntp_poly_to_mpz(const ntp_poly *poly, size_t capacity, mpz_ptr values) {
    size_t length = 0, width = 0, used = 0, i;
    ntp_detail_integers integers = {NULL, NULL};
    ntp_ring *ring = NULL;
    ntp_status status = ntp_poly_ring(poly, &ring);

    if (!status) status = ntp_ring_coefficient_width(ring, &width);
    ntp_ring_free(ring);
    if (!status) status = ntp_poly_length(poly, &length);
    if (status) return status;
    if ((length && !values) || capacity < length * width) return NTP_INVALID_ARGUMENT;
    status = ntp_detail_integers_of(poly, length * width, &integers);
    for (i = 0; !status && i < length * width; i++) {
        size_t size = (size_t)llabs(integers.sizes[i]);
        mpz_import(values + i, size, -1, sizeof(uint64_t), 0, 0, integers.limbs + used);
        if (integers.sizes[i] < 0) mpz_neg(values + i, values + i);
        used += size;
    }
    free(integers.sizes);
    return status;
}

#endif
