//! What a failure is here: anything with a message.

pub(crate) type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
