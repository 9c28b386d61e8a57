//! The little vector algebra that pictures need.

pub type Vector = [f64; 3];

pub fn minus(a: Vector, b: Vector) -> Vector {
    [0, 1, 2].map(|k| a[k] - b[k])
}

pub fn scaled(a: Vector, factor: f64) -> Vector {
    a.map(|x| x * factor)
}

pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Vector, b: Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(j, k)| a[j] * b[k] - a[k] * b[j])
}

pub fn sum(vectors: impl IntoIterator<Item = Vector>) -> Vector {
    vectors.into_iter().fold([0.0; 3], |a, b| [0, 1, 2].map(|k| a[k] + b[k]))
}

pub fn mean(vectors: impl IntoIterator<Item = Vector>) -> Vector {
    let mut count = 0.0;
    let total = sum(vectors.into_iter().inspect(|_| count += 1.0));
    scaled(total, 1.0 / count)
}

/// The vector whose products with the given directions come closest to the given values.
/// It is zero if the directions do not span space.
pub fn fit(products: impl IntoIterator<Item = (Vector, f64)>) -> Vector {
    let (mut rows, mut right) = ([[0.0; 3]; 3], [0.0; 3]);
    for (direction, value) in products {
        for k in 0..3 {
            rows[k] = sum([rows[k], scaled(direction, direction[k])]);
            right[k] += direction[k] * value;
        }
    }
    let cofactors = [(1, 2), (2, 0), (0, 1)].map(|(j, k)| cross(rows[j], rows[k]));
    match dot(rows[0], cofactors[0]) {
        determinant if determinant > 0.0 => cofactors.map(|row| dot(row, right) / determinant),
        _ => [0.0; 3],
    }
}
