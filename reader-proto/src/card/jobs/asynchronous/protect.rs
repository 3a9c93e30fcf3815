//! Setting and lifting the password of an NTAG21x or Ultralight EV1.
//!
//! The card can leave at any moment, and a password that is torn in the writing is one that nobody knows. So the
//! password changes only while the tag is open, and protection starts only once the tag has accepted the new one:
//!
//! ```text
//! step                          if it is cut, the tag is
//! 1. AUTH0 = FF                 behind the old password, or open
//! 2. write the password         open
//! 3. authenticate with it       open
//! 4. PROT                       open
//! 5. AUTH0 = the first page     open, or behind the new password
//! ```
//!
//! No other bit of the configuration changes, so no lock and no limit on attempts is ever set.

use super::backend::{Backend, JobResult};
use super::job::Job;
use super::page_writes::Reaction;
use super::pages::{Page, READ, READ_SIZE};
use super::type_a::ATTEMPTS;
use crate::card::ultralight::{PageMap, PageRole};
use crate::card::{Cause, Password, Protection, Rejection};

/// An AUTH0 past the end of every chip.
const NO_PAGE: u8 = 0xFF;

// In the first byte of CFG1.
const PROTECT_READS: u8 = 0x80;
const CONFIGURATION_LOCK: u8 = 0x40;

/// A chip's two configuration pages, as they are now.
struct Configuration {
    map: PageMap,
    /// CFG0's number. CFG1 and the password follow it.
    page: u8,
    cfg0: Page,
    cfg1: Page,
}

impl Configuration {
    fn protects_anything(&self) -> bool {
        let [.., auth0] = self.cfg0;
        auth0 < self.map.page_count()
    }

    fn is_locked(&self) -> bool {
        let [access, ..] = self.cfg1;
        access & CONFIGURATION_LOCK != 0
    }
}

impl<B: Backend> Job<'_, B> {
    pub(super) async fn protect(&mut self, protection: Protection) -> JobResult<()> {
        let (_, page) = self.configuration_page()?;
        // Anyone could lift a protection that leaves out the configuration.
        if protection.first_page > page {
            return Err(Rejection::ProtectionStart { page: protection.first_page, latest: page }.into());
        }
        let mut configuration = self.read_configuration().await?;
        self.check_configuration(&configuration).await?;
        if !self.is_unlocked_by(protection.password) {
            self.set_first_protected(&mut configuration, NO_PAGE).await?;
            self.set_password(&configuration, protection.password).await?;
        }
        self.set_reads_protected(&mut configuration, protection.reads).await?;
        self.set_first_protected(&mut configuration, protection.first_page).await
    }

    pub(super) async fn unprotect(&mut self) -> JobResult<()> {
        let mut configuration = self.read_configuration().await?;
        if configuration.is_locked() && !configuration.protects_anything() {
            return Ok(());
        }
        self.check_configuration(&configuration).await?;
        self.set_first_protected(&mut configuration, NO_PAGE).await?;
        self.set_reads_protected(&mut configuration, false).await?;
        self.set_password(&configuration, Password::FACTORY).await
    }

    fn configuration_page(&self) -> Result<(PageMap, u8), Rejection> {
        let no_password = Rejection::Kind(self.card.kind);
        let map = self.card.kind.page_map().ok_or(no_password)?;
        map.first_page(PageRole::Password).ok_or(no_password)?;
        Ok((map, map.first_page(PageRole::Configuration).ok_or(no_password)?))
    }

    async fn read_configuration(&mut self) -> JobResult<Configuration> {
        let (map, page) = self.configuration_page()?;
        let cfg0 = self.try_page(page).await?.ok_or(Cause::Denied(page))?;
        let next = page.saturating_add(1);
        let cfg1 = self.try_page(next).await?.ok_or(Cause::Denied(next))?;
        Ok(Configuration { map, page, cfg0, cfg1 })
    }

    /// Fails if the configuration cannot be changed. If that takes the password, it is sent.
    async fn check_configuration(&mut self, configuration: &Configuration) -> JobResult<()> {
        if configuration.is_locked() {
            return Err(Cause::Locked(configuration.page));
        }
        if configuration.protects_anything() && !self.unlock().await? {
            return Err(Cause::Denied(configuration.page));
        }
        Ok(())
    }

    async fn set_first_protected(&mut self, configuration: &mut Configuration, auth0: u8) -> JobResult<()> {
        let [a, b, c, old] = configuration.cfg0;
        if auth0 != old {
            let Configuration { map, page, cfg0, .. } = *configuration;
            configuration.cfg0 = self.write_page(map, page, [a, b, c, auth0], Some(cfg0)).await?;
        }
        Ok(())
    }

    async fn set_reads_protected(&mut self, configuration: &mut Configuration, protected: bool) -> JobResult<()> {
        let [old, b, c, d] = configuration.cfg1;
        let access = if protected { old | PROTECT_READS } else { old & !PROTECT_READS };
        if access != old {
            let Configuration { map, page, cfg1, .. } = *configuration;
            configuration.cfg1 = self.write_page(map, page.saturating_add(1), [access, b, c, d], Some(cfg1)).await?;
        }
        Ok(())
    }

    /// Writes the password of an open tag, and proves it by authenticating.
    ///
    /// A failed proof counts against the chip's limit, so there is none until the chip is known to have taken a write.
    async fn set_password(&mut self, configuration: &Configuration, password: Password) -> JobResult<()> {
        let page = configuration.page.saturating_add(2);
        self.forget_password();
        for _ in 0..ATTEMPTS {
            let (write, reaction) = self.send_page(page, password.to_bytes()).await?;
            let is_written = match reaction {
                Reaction::Ack => true,
                Reaction::Nak => return self.settle(write, false),
                // The reader may not pass on an ACK. A chip that refused or lost power would now be asleep.
                Reaction::Silence => self.is_still_selected().await,
                Reaction::Unknown => false,
            };
            self.select_pages_again().await?;
            if is_written {
                self.keys.password = Some(password);
                return match self.unlock().await {
                    Ok(_) => self.settle(write, true),
                    Err(Cause::WrongPassword) => Err(Cause::Mismatch(page)),
                    Err(cause) => Err(cause),
                };
            }
        }
        Err(Cause::Mismatch(page))
    }

    async fn is_still_selected(&mut self) -> bool {
        matches!(self.reader.transceive(&[READ, 0]).await, Ok(Some(answer)) if answer.len() >= READ_SIZE)
    }
}
