diwan_module(. LINKS ICU::uc ICU::i18n)
