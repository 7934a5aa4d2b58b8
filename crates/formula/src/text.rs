//! Text files, the values in them, and messages that point to those.

mod document;
mod encoding;
mod entry;
mod error;
mod given;
mod hints;
mod message;
mod short;
mod spelling;

pub use encoding::{decode, read};
pub use entry::{Entry, Origin, Value};
pub use error::{Error, Result};
pub use given::{Array, Function};
pub use hints::BACKSLASH;
pub use message::Message;
pub use short::Short;
pub use spelling::closest;
