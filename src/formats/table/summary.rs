//! The rows of statistics under a table of specimens, known by their names.

use super::rows::Cell;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Statistic {
    /// A value like the others.
    Centre,
    /// A difference of two values.
    Spread,
    /// A count or a ratio.
    Pure,
    /// In the square of the unit.
    Variance,
}

/// What a name says, and whether it says so even with no mean above it: `N` and `Se` are elements too.
#[inline]
pub(super) fn statistic(name: Cell<'_>) -> Option<(Statistic, bool)> {
    if name.has_digit() && !name.text.contains(['%', 'σ']) {
        return None;
    }
    // Each row has another name, so the key is made without allocating.
    let (mut key, mut length) = ([0; 24], 0);
    for byte in name.text.bytes().filter(|byte| byte.is_ascii_alphabetic() || !byte.is_ascii()) {
        *key.get_mut(length)? = byte.to_ascii_lowercase();
        length += 1;
    }
    let key = str::from_utf8(&key[..length]).ok()?;
    let is_short = length < 3 && !name.text.starts_with(['C', 'n']) && !key.ends_with(['d', 'i']);
    let kind = match key {
        "mean" | "average" | "avg" | "median" | "mittelwert" => Statistic::Centre,
        "sd" | "std" | "stdev" | "stddev" | "stdevs" | "stdevp" | "stddeviation" | "standarddeviation" => {
            Statistic::Spread
        }
        "s" | "σ" | "se" | "sem" | "stderr" | "stderror" | "standarderror" | "standardabweichung" => Statistic::Spread,
        "range" | "iqr" | "confidenceinterval" | "confidencelevel" => Statistic::Spread,
        "ci" if name.text.contains("CI") => Statistic::Spread,
        "n" | "count" | "samplesize" | "anzahl" | "skewness" | "kurtosis" => Statistic::Pure,
        "noofspecimens" | "numberofspecimens" | "noofsamples" | "numberofsamples" | "nooftests" | "numberoftests" => {
            Statistic::Pure
        }
        "cv" | "cov" | "rsd" | "coefficientofvariation" | "coeffofvariation" | "coeffofvar" => Statistic::Pure,
        "variance" | "samplevariance" | "varianz" => Statistic::Variance,
        _ => return None,
    };
    Some((kind, !is_short))
}
