/* newtope: conversions to and from FLINT's and GMP's types. LGPL-3.0-or-later.
 *
 * This header is optional, and all of it is compiled into the caller, who links FLINT and GMP. So
 * their objects are only ever allocated by the caller's own copies, under those copies' rules for
 * running out of memory. The rules of newtope.h hold, and:
 *
 * - An output of FLINT or GMP must be initialised. It is replaced on success, and else untouched.
 * - A context must agree with the ring in its coefficients, its number of variables and its order,
 *   or the status is NTP_RING_MISMATCH. Variables correspond by position.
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

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/mpoly.h>
#include <flint/nmod_mpoly.h>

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

/* A modulus of 0 stands for ZZ. */
static inline ntp_status ntp_detail_match(const ntp_ring *ring, const mpoly_ctx_struct *ctx,
                                          uint64_t modulus) {
    char expected[32] = "ZZ", *base = NULL;
    size_t variables = 0;
    ntp_order order = NTP_LEX;
    ntp_status status = ntp_ring_variable_count(ring, &variables);
    if (!status) status = ntp_ring_order(ring, &order);
    if (!status) status = ntp_ring_base(ring, &base);
    if (status) return status;
    if (modulus) snprintf(expected, sizeof expected, "GF(%llu)", (unsigned long long)modulus);
    if (strcmp(base, expected) != 0 || variables != (size_t)ctx->nvars || (int)order != (int)ctx->ord)
        status = NTP_RING_MISMATCH;
    ntp_string_free(base);
    return status;
}

/* Checks the context, and gives the terms, the bits of a field and the words of all monomials. */
static inline ntp_status ntp_detail_shape(const ntp_poly *poly, const mpoly_ctx_struct *ctx, uint64_t modulus,
                                          size_t *length, size_t *bits, size_t *words) {
    ntp_ring *ring = NULL;
    ntp_status status = ntp_poly_ring(poly, &ring);
    if (!status) status = ntp_detail_match(ring, ctx, modulus);
    if (!status) status = ntp_poly_length(poly, length);
    if (!status) status = ntp_poly_packed_bits(poly, bits);
    if (!status) *words = *length * (size_t)mpoly_words_per_exp(*bits, ctx);
    ntp_ring_free(ring);
    return status;
}

static inline ntp_status ntp_detail_from_big_fmpz(const ntp_ring *ring, const fmpz_mpoly_struct *a,
                                                  const ntp_options *options, ntp_poly **out) {
    size_t length = (size_t)a->length, used = 0, i;
    ntp_detail_integers integers;
    ntp_status status;
    fmpz_t magnitude;

    for (i = 0; i < length; i++) used += (size_t)fmpz_size(a->coeffs + i);
    status = ntp_detail_allocate(length, used, &integers);
    if (status) return status;
    fmpz_init(magnitude);
    for (i = used = 0; i < length; i++) {
        slong size = (slong)fmpz_size(a->coeffs + i);
        fmpz_abs(magnitude, a->coeffs + i);
        if (size) fmpz_get_ui_array((ulong *)integers.limbs + used, size, magnitude);
        integers.sizes[i] = size * fmpz_sgn(a->coeffs + i);
        used += (size_t)size;
    }
    fmpz_clear(magnitude);
    status = ntp_poly_from_packed_limbs(ring, length, a->bits, (const uint64_t *)a->exps, integers.sizes,
                                        integers.limbs, options, out);
    free(integers.sizes);
    return status;
}

/* Fills `length` coefficients that are all zero. */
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
        fmpz_set_ui_array(coefficients + i, (const ulong *)integers.limbs + used, size);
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
    ntp_status status = a && ctx ? ntp_detail_match(ring, ctx->minfo, 0) : NTP_INVALID_ARGUMENT;
    slong i;
    if (status) return status;
    for (i = 0; i < a->length; i++)
        if (COEFF_IS_MPZ(a->coeffs[i])) return ntp_detail_from_big_fmpz(ring, a, options, out);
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
    status = ntp_detail_shape(poly, ctx->minfo, 0, &length, &bits, &words);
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
    ntp_status status = a && ctx ? ntp_detail_match(ring, ctx->minfo, ctx->mod.n) : NTP_INVALID_ARGUMENT;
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
    status = ntp_detail_shape(poly, ctx->minfo, ctx->mod.n, &length, &bits, &words);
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
