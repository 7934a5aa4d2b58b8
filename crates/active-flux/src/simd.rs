//! The choice of vector instructions.

use std::fmt;
use std::str::FromStr;

use pulp::Arch;

use crate::Error;

/// An instruction set for the kernels. All of them give the same results to round-off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Simd {
    /// One number at a time, on any processor.
    Scalar,
    /// Two numbers at a time, on 64-bit ARM.
    Neon,
    /// Four numbers at a time, on x86.
    Avx2,
    /// Eight numbers at a time, on x86.
    Avx512,
}

impl Simd {
    const ALL: [Self; 4] = [Self::Scalar, Self::Neon, Self::Avx2, Self::Avx512];

    /// The fastest level that this processor has.
    pub fn best() -> Self {
        Self::available().pop().unwrap_or(Self::Scalar)
    }

    /// The levels that this processor has, from the slowest to the fastest.
    pub fn available() -> Vec<Self> {
        let levels = Self::ALL.into_iter();
        levels.filter(|level| level.detect().is_some()).collect()
    }

    /// `"scalar"`, `"neon"`, `"avx2"` or `"avx512"`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Scalar => "scalar",
            Self::Neon => "neon",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
        }
    }

    fn detect(self) -> Option<Arch> {
        match self {
            Self::Scalar => Some(Arch::Scalar),
            #[cfg(target_arch = "aarch64")]
            Self::Neon => pulp::aarch64::Neon::try_new().map(Arch::Neon),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx2 => pulp::x86::V3::try_new().map(Arch::V3),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx512 => pulp::x86::V4::try_new().map(Arch::V4),
            _ => None,
        }
    }

    fn choices() -> String {
        let names: Vec<_> = Self::available().into_iter().map(Self::name).collect();
        format!("auto, {}", names.join(", "))
    }
}

/// The proof that the processor has a level, for kernels that are written with `pulp`.
impl TryFrom<Simd> for Arch {
    type Error = Error;

    fn try_from(level: Simd) -> Result<Self, Error> {
        level.detect().ok_or_else(|| {
            let problem = format!("this processor lacks {level}; use {}", Simd::choices());
            Error::invalid("simd", problem)
        })
    }
}

impl fmt::Display for Simd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Simd {
    type Err = Error;

    /// Reads a [name](Self::name) in any letter case, or `"auto"` for the [best](Self::best).
    fn from_str(text: &str) -> Result<Self, Error> {
        let name = text.to_ascii_lowercase().replace(['-', '_'], "");
        if name == "auto" {
            return Ok(Self::best());
        }
        let level = Self::ALL.into_iter().find(|level| level.name() == name);
        level.ok_or_else(|| {
            let problem = format!("there is no level `{text}`; use {}", Self::choices());
            Error::invalid("simd", problem)
        })
    }
}
