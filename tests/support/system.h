#pragma once

#include "tests/support/programs.h"

#include <gtest/gtest.h>

namespace aurium::test {

/// Returns whether ordinary accounts other than its owner's are kept from reading the file.
bool isOwnerOnly(const QString& path);

/// Runs a Linux program that checks our output, such as pdftotext. Tests built for Windows reach it through Wine.
Outcome runLinuxTool(const QString& program, const QStringList& arguments);

} // namespace aurium::test

#ifdef Q_OS_WIN
#define SKIP_ON_WINDOWS(whatItLacks) GTEST_SKIP() << "Windows has no " << (whatItLacks)
#else
#define SKIP_ON_WINDOWS(whatItLacks) static_cast<void>(whatItLacks)
#endif
