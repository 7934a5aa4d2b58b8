//! Guesses at what a misspelt word was meant to be.

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let tolerance = word.chars().count().min(12) / 3;
    let distance = |candidate: &str| strsim::osa_distance(&word, &candidate.to_lowercase());
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= tolerance && word.len() < 100)
        .filter(|candidate| distance(candidate) <= tolerance)
        // Among equals, a key that was struck twice is the likeliest slip.
        .min_by_key(|candidate| (distance(candidate), candidate.len()))
}
