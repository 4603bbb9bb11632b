#pragma once

#include "core/recording/eeg.h"

namespace aurium {

/// Returns an electrode's canonical name: "EEG Fp1-Ref", "FP1" and "Fp1." give the same, and T3 gives T7.
QString electrodeKey(const QString& name);

/// Returns the place of each wanted electrode among the names. Those that are not there are left out.
std::vector<int> findElectrodes(const QStringList& names, const QStringList& wanted);

/// Returns what a channel's name says that it records.
ChannelKind channelKindOf(const QString& name);

/// An electrode's position on the unit sphere: x to the right ear, y to the nose, z up. Fpz, T7 and Oz lie on the
/// equator.
using Position = std::optional<Eigen::Vector3d>;

/// Returns the idealised place of a 10-10 electrode.
Position standardPosition(const QString& name);

/// Returns each channel's standard position. All are empty unless most names are known, because caps numbered A1 to H32
/// also have a C3 that is not over the motor cortex.
std::vector<Position> positionsOf(const QStringList& names);

} // namespace aurium
