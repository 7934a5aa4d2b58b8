//! The fluid that carries the sound.

use crate::error::{Error, positive};

/// A uniform fluid at rest. By default sound travels at speed 1.
///
/// With c the [wave speed](Self::wave_speed), the equations are p_t + c div v = 0 and
/// v_t + c grad p = 0. With a density ρ they are p_t + ρc² div v = 0 and ρ v_t + grad p = 0.
///
/// ```
/// let water = active_flux::Medium::new(1480.0)?.with_density(1000.0)?;
/// assert_eq!(water.impedance(), 1.48e6);
/// # Ok::<(), active_flux::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Medium {
    sound_speed: f64,
    mach: f64,
    density: Option<f64>,
}

impl Default for Medium {
    fn default() -> Self {
        Self {
            sound_speed: 1.0,
            mach: 1.0,
            density: None,
        }
    }
}

impl Medium {
    /// A fluid with the given speed of sound.
    pub fn new(sound_speed: f64) -> Result<Self, Error> {
        Ok(Self {
            sound_speed: positive("sound_speed", sound_speed)?,
            ..Self::default()
        })
    }

    /// Sets the Mach number, which divides the speed of sound.
    pub fn with_mach(mut self, mach: f64) -> Result<Self, Error> {
        self.mach = positive("mach", mach)?;
        self.checked("mach")
    }

    /// Sets the density, which puts the pressure and the velocity in physical units.
    pub fn with_density(mut self, density: f64) -> Result<Self, Error> {
        self.density = Some(positive("density", density)?);
        self.checked("density")
    }

    /// The speed at which waves travel: the speed of sound over the Mach number.
    pub fn wave_speed(&self) -> f64 {
        self.sound_speed / self.mach
    }

    /// The ratio of pressure to velocity in a plane wave: ρc, or 1 with no density.
    pub fn impedance(&self) -> f64 {
        self.density.map_or(1.0, |rho| rho * self.wave_speed())
    }

    /// The density, which is 1 if none was set.
    pub fn density(&self) -> f64 {
        self.density.unwrap_or(1.0)
    }

    fn checked(self, name: &'static str) -> Result<Self, Error> {
        if self.wave_speed().is_normal() && self.impedance().is_normal() {
            return Ok(self);
        }
        let problem = "it puts the wave speed or the impedance out of range; change the units";
        Err(Error::invalid(name, problem))
    }
}
