//! The Adam optimizer, for dense weights.

use multiversion::multiversion;

/// Rates rise over this many steps, until the running means can be trusted.
const WARM_UP: f32 = 200.0;

pub struct Adam {
    /// The running means of each gradient and of its square.
    means: Vec<f32>,
    squares: Vec<f32>,
    steps: f32,
}

impl Adam {
    pub fn new(weights: usize) -> Self {
        Self { means: vec![0.0; weights], squares: vec![0.0; weights], steps: 0.0 }
    }

    pub fn step(&mut self, weights: &mut [f32], gradient: &[f32], rate: f32) {
        self.steps += 1.0;
        update(weights, gradient, &mut self.means, &mut self.squares, rate * (self.steps / WARM_UP).min(1.0));
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn update(weights: &mut [f32], gradient: &[f32], means: &mut [f32], squares: &mut [f32], rate: f32) {
    for ((weight, slope), (mean, square)) in weights.iter_mut().zip(gradient).zip(means.iter_mut().zip(squares)) {
        // The tiny terms keep idle moments out of the subnormal range, where arithmetic is slow.
        *mean += 0.1 * (slope - *mean) + 1e-20;
        *square += 0.005 * (slope * slope - *square) + 1e-20;
        *weight -= rate * *mean / (square.sqrt() + 0.01);
    }
}
