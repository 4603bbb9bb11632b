#pragma once

#include "core/base/progress.h"
#include "core/eeg/eeg_settings.h"
#include "core/store/recordings.h"

namespace aurium {

/// For addRecording() and loadRecording(). The second reads all but the samples.
void addEeg(Database& database, Key recording, const Eeg& eeg, const Progress& progress);
void loadEegHeader(Database& database, StoredRecording& recording);

/// With its samples.
Eeg loadEeg(Database& database, const StoredRecording& recording, const Progress& progress = {});

void setParadigm(Database& database, Key recording, const Paradigm& paradigm);
void setDroppedComponents(Database& database, Key recording, const std::vector<int>& components);

/// Lets `change` mark or clear bad channels and stretches in the header as it is stored now. The ICA is fitted again
/// without them, unless the user has chosen among its components.
void changeBadMarks(Database& database, Key recording, const std::function<void(EegHeader&)>& change);

EegSettings eegSettingsOf(Database& database, Key visit);
void saveEegSettings(Database& database, Key visit, const EegSettings& settings);

/// What the user last said of the events of files that are alike, by montageKeyOf().
using RememberedParadigms = QMap<QString, Paradigm>;

/// The same for files of one format with the same channels.
QString montageKeyOf(const Recording& recording);
RememberedParadigms rememberedParadigms(Database& database);
void rememberParadigm(Database& database, const Recording& recording);

} // namespace aurium
