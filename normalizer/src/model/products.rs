//! The product of a matrix of 8-bit weights and a vector of 16-bit values, which is most of the network's work.

/// Replaces each of `sums` with the dot product of `values` and one row. `N` is a multiple of 16.
pub fn multiply<const N: usize>(rows: &[[i8; N]], values: &[i16; N], sums: &mut [i32]) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2. What the compiler makes of the plain loop for it takes three times as long.
        #[allow(unsafe_code)]
        return unsafe { with_avx2(rows, values, sums) };
    }
    plainly(rows, values, sums);
}

fn plainly<const N: usize>(rows: &[[i8; N]], values: &[i16; N], sums: &mut [i32]) {
    for (sum, row) in sums.iter_mut().zip(rows) {
        *sum = row.iter().zip(values).map(|(&weight, &value)| i32::from(weight) * i32::from(value)).sum();
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn with_avx2<const N: usize>(rows: &[[i8; N]], values: &[i16; N], sums: &mut [i32]) {
    use std::arch::x86_64::{_mm256_add_epi32, _mm256_cvtepi8_epi16, _mm256_madd_epi16, _mm256_setzero_si256};

    use bytemuck::cast;

    // Four rows at once share each load of the values.
    let (fours, rest) = rows.as_chunks::<4>();
    for (sums, rows) in sums.chunks_mut(4).zip(fours) {
        let mut lanes = [_mm256_setzero_si256(); 4];
        for (at, &values) in values.as_chunks::<16>().0.iter().enumerate() {
            for (lanes, row) in lanes.iter_mut().zip(rows) {
                let weights = _mm256_cvtepi8_epi16(cast(row.as_chunks::<16>().0[at]));
                *lanes = _mm256_add_epi32(*lanes, _mm256_madd_epi16(weights, cast(values)));
            }
        }
        sums.iter_mut().zip(lanes).for_each(|(sum, lanes)| *sum = cast::<_, [i32; 8]>(lanes).iter().sum());
    }
    plainly(rest, values, sums.get_mut(4 * fours.len()..).unwrap_or_default());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn vector_instructions_give_the_same_sums_as_the_plain_loop() {
        let rows: Vec<[i8; 32]> = (0..7).map(|row| std::array::from_fn(|at| (row * 59 + at * 37) as i8)).collect();
        let values = std::array::from_fn(|at| (at * 7919) as i16);
        let (mut fast, mut plain) = ([0; 7], [0; 7]);
        multiply(&rows, &values, &mut fast);
        plainly(&rows, &values, &mut plain);
        assert_eq!(fast, plain);
        assert!(plain.iter().all(|&sum| sum != 0));
    }
}
