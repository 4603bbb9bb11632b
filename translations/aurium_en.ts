<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The event code of standards</source>
        <translation>The event code of standards</translation>
    </message>
    <message>
        <source>One person&apos;s runs, which are pooled</source>
        <translation>One person&apos;s runs, which are pooled</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 is empty.</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>Give it a value.</translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1 is no date.</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>Write dates like 2024-01-31.</translation>
    </message>
    <message>
        <source>The same seed gives the same numbers (default: 1)</source>
        <translation>The same seed gives the same numbers (default: 1)</translation>
    </message>
    <message>
        <source>The header states %1 channels, but lists more.</source>
        <translation>The header states %1 channels, but lists more.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Export the recording again.</translation>
    </message>
    <message>
        <source>Trials of %1 samples are too short for this network.</source>
        <translation>Trials of %1 samples are too short for this network.</translation>
    </message>
    <message>
        <source>Set a longer window or a higher rate.</source>
        <translation>Set a longer window or a higher rate.</translation>
    </message>
    <message>
        <source>This database was written by a newer version of Aurium.</source>
        <translation>This database was written by a newer version of Aurium.</translation>
    </message>
    <message>
        <source>Update Aurium to open it.</source>
        <translation>Update Aurium to open it.</translation>
    </message>
    <message>
        <source>The event code of targets; separate several with commas</source>
        <translation>The event code of targets; separate several with commas</translation>
    </message>
    <message>
        <source>The traces have %1 points, which is less than one trend window.</source>
        <translation>The traces have %1 points, which is less than one trend window.</translation>
    </message>
    <message>
        <source>Set a shorter trend_window, or align=plain.</source>
        <translation>Set a shorter trend_window, or align=plain.</translation>
    </message>
</context>
<context>
    <name>aurium::Tr</name>
    <message numerus="yes">
        <source>Simulated %n patient(s). Their sheet is %1.</source>
        <translation>
            <numerusform>Simulated %n patient. Their sheet is %1.</numerusform>
            <numerusform>Simulated %n patients. Their sheet is %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n year</numerusform>
            <numerusform>%n years</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s)</source>
        <translation>
            <numerusform>%n patient</numerusform>
            <numerusform>%n patients</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n recording</numerusform>
            <numerusform>%n recordings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s)</source>
        <translation>
            <numerusform>%n trace</numerusform>
            <numerusform>%n traces</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %n patient(s), every figure is uncertain.</source>
        <translation>
            <numerusform>With %n patient, every figure is uncertain.</numerusform>
            <numerusform>With %n patients, every figure is uncertain.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The cohort holds %n flat or clipped trace(s).</source>
        <translation>
            <numerusform>The cohort holds %n flat or clipped trace.</numerusform>
            <numerusform>The cohort holds %n flat or clipped traces.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported %n recording(s), skipped %1.</source>
        <translation>
            <numerusform>Imported %n recording, skipped %1.</numerusform>
            <numerusform>Imported %n recordings, skipped %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n recording(s)</source>
        <translation>
            <numerusform>Import %n recording</numerusform>
            <numerusform>Import %n recordings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s) over the limit, most of all %1</source>
        <translation>
            <numerusform>%n channel over the limit, most of all %1</numerusform>
            <numerusform>%n channels over the limit, most of all %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept, with %n channel(s) repaired</source>
        <translation>
            <numerusform>Kept, with %n channel repaired</numerusform>
            <numerusform>Kept, with %n channels repaired</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recording has %n gap(s). No filter or trial reaches across one.</source>
        <translation>
            <numerusform>The recording has %n gap. No filter or trial reaches across one.</numerusform>
            <numerusform>The recording has %n gaps. No filter or trial reaches across one.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n marker(s) outside the signal.</source>
        <translation>
            <numerusform>Left out: %n marker outside the signal.</numerusform>
            <numerusform>Left out: %n markers outside the signal.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n EEG channel(s) at %1 Hz, %2:%3 min</source>
        <translation>
            <numerusform>%n EEG channel at %1 Hz, %2:%3 min</numerusform>
            <numerusform>%n EEG channels at %1 Hz, %2:%3 min</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) of other tasks.</source>
        <translation>
            <numerusform>Left out: %n recording of other tasks.</numerusform>
            <numerusform>Left out: %n recordings of other tasks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The EEG of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>The EEG of the cohort %1 has %n label.</numerusform>
            <numerusform>The EEG of the cohort %1 has %n labels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %n run(s)</source>
        <translation>
            <numerusform>%1, %n run</numerusform>
            <numerusform>%1, %n runs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The events are set for %n more file(s) like this.</source>
        <translation>
            <numerusform>The events are set for %n more file like this.</numerusform>
            <numerusform>The events are set for %n more files like this.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A window from %1 to %2 ms slides over each trace in steps of %3 ms, to at most %n place(s). At each it is averaged down to %4 points and scaled to its own range.</source>
        <translation>
            <numerusform>A window from %1 to %2 ms slides over each trace in steps of %3 ms, to at most %n place. At each it is averaged down to %4 points and scaled to its own range.</numerusform>
            <numerusform>A window from %1 to %2 ms slides over each trace in steps of %3 ms, to at most %n places. At each it is averaged down to %4 points and scaled to its own range.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>%n trial</numerusform>
            <numerusform>%n trials</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) of the cohort %1, computed on %2</source>
        <translation>
            <numerusform>%n patient of the cohort %1, computed on %2</numerusform>
            <numerusform>%n patients of the cohort %1, computed on %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s) left out (%1): %2.</source>
        <translation>
            <numerusform>%n trace left out (%1): %2.</numerusform>
            <numerusform>%n traces left out (%1): %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mean (SD) of %n run(s) on unseen patients. Δ is the mean difference of the folds&apos; AUCs per sample, where a cell has the best one&apos;s folds; p is Wilcoxon&apos;s, on the first run, uncorrected.</source>
        <translation>
            <numerusform>Mean (SD) of %n run on unseen patients. Δ is the mean difference of the folds&apos; AUCs per sample, where a cell has the best one&apos;s folds; p is Wilcoxon&apos;s, on the first run, uncorrected.</numerusform>
            <numerusform>Mean (SD) of %n runs on unseen patients. Δ is the mean difference of the folds&apos; AUCs per sample, where a cell has the best one&apos;s folds; p is Wilcoxon&apos;s, on the first run, uncorrected.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first layer&apos;s spectra: mean and standard error of %n fold(s)</source>
        <translation>
            <numerusform>The first layer&apos;s spectra: mean and standard error of %n fold</numerusform>
            <numerusform>The first layer&apos;s spectra: mean and standard error of %n folds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %n trial(s)</source>
        <translation>
            <numerusform>%1, %n trial</numerusform>
            <numerusform>%1, %n trials</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s). Finished ones are reused, so a study that was stopped goes on.</source>
        <translation>
            <numerusform>%n cell. Finished ones are reused, so a study that was stopped goes on.</numerusform>
            <numerusform>%n cells. Finished ones are reused, so a study that was stopped goes on.</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy the database into one file, while work goes on</source>
        <translation>Copy the database into one file, while work goes on</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>The file to write</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>There is no such file.</translation>
    </message>
    <message>
        <source>Check the name and the folder.</source>
        <translation>Check the name and the folder.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Wrote %1.</translation>
    </message>
    <message>
        <source>Go back to a backup; the present state is backed up first</source>
        <translation>Go back to a backup; the present state is backed up first</translation>
    </message>
    <message>
        <source>A file from backup</source>
        <translation>A file from backup</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warning: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Apply a saved model to a patient, and store a result per ear or EEG</source>
        <translation>Apply a saved model to a patient, and store a result per ear or EEG</translation>
    </message>
    <message>
        <source>The patient&apos;s id</source>
        <translation>The patient&apos;s id</translation>
    </message>
    <message>
        <source>A saved model</source>
        <translation>A saved model</translation>
    </message>
    <message>
        <source>The day of the visit (default: the latest with recordings)</source>
        <translation>The day of the visit (default: the latest with recordings)</translation>
    </message>
    <message>
        <source>What the patient did during the EEG</source>
        <translation>What the patient did during the EEG</translation>
    </message>
    <message>
        <source>standard is ICA and fixed limits, and the default where there are targets</source>
        <translation>standard is ICA and fixed limits, and the default where there are targets</translation>
    </message>
    <message>
        <source>In Hz, or alpha, none and so on (default: 0.5-30). Maps reach to 50 Hz at least</source>
        <translation>In Hz, or alpha, none and so on (default: 0.5-30). Maps reach to 50 Hz at least</translation>
    </message>
    <message>
        <source>Remove mains hum of this frequency</source>
        <translation>Remove mains hum of this frequency</translation>
    </message>
    <message>
        <source>Work at this sample rate</source>
        <translation>Work at this sample rate</translation>
    </message>
    <message>
        <source>average, or channels (default: as recorded)</source>
        <translation>average, or channels (default: as recorded)</translation>
    </message>
    <message>
        <source>%1, in ms (default: %2-%3)</source>
        <translation>%1, in ms (default: %2-%3)</translation>
    </message>
    <message>
        <source>Measure at the mean of these, in place of the usual regions</source>
        <translation>Measure at the mean of these, in place of the usual regions</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Saved as %1.</translation>
    </message>
    <message>
        <source>%1; also %2</source>
        <translation>%1; also %2</translation>
    </message>
    <message>
        <source>Kinds:</source>
        <translation>Kinds:</translation>
    </message>
    <message>
        <source>Settings, with their usual defaults (a card lists those of its kind):</source>
        <translation>Settings, with their usual defaults (a card lists those of its kind):</translation>
    </message>
    <message>
        <source>The cohort to learn from</source>
        <translation>The cohort to learn from</translation>
    </message>
    <message>
        <source>The kind of model (default: %1)</source>
        <translation>The kind of model (default: %1)</translation>
    </message>
    <message>
        <source>The label that a high score means (default: %1)</source>
        <translation>The label that a high score means (default: %1)</translation>
    </message>
    <message>
        <source>How patients are split (default: %1)</source>
        <translation>How patients are split (default: %1)</translation>
    </message>
    <message>
        <source>Test on this cohort, in place of folds</source>
        <translation>Test on this cohort, in place of folds</translation>
    </message>
    <message>
        <source>Change a setting; may be repeated</source>
        <translation>Change a setting; may be repeated</translation>
    </message>
    <message>
        <source>Measure a kind of model on unseen patients, and save nothing</source>
        <translation>Measure a kind of model on unseen patients, and save nothing</translation>
    </message>
    <message>
        <source>Evaluate a kind of model, and save it</source>
        <translation>Evaluate a kind of model, and save it</translation>
    </message>
    <message>
        <source>The name to save it under</source>
        <translation>The name to save it under</translation>
    </message>
    <message>
        <source>Write a pseudonymised cohort: EEG as BIDS, ABR as tables</source>
        <translation>Write a pseudonymised cohort: EEG as BIDS, ABR as tables</translation>
    </message>
    <message>
        <source>The cohort</source>
        <translation>The cohort</translation>
    </message>
    <message>
        <source>A new or empty folder</source>
        <translation>A new or empty folder</translation>
    </message>
    <message>
        <source>Also write which patient has which pseudonym</source>
        <translation>Also write which patient has which pseudonym</translation>
    </message>
    <message>
        <source>The model has no fold %1.</source>
        <translation>The model has no fold %1.</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>Give a whole number from %1 to %2.</translation>
    </message>
    <message>
        <source>Write what one fold of a model makes of a cohort&apos;s samples as CSV</source>
        <translation>Write what one fold of a model makes of a cohort&apos;s samples as CSV</translation>
    </message>
    <message>
        <source>One or more cohorts (default: the model&apos;s own)</source>
        <translation>One or more cohorts (default: the model&apos;s own)</translation>
    </message>
    <message>
        <source>The fold, from 1</source>
        <translation>The fold, from 1</translation>
    </message>
    <message>
        <source>How the samples are mapped (default: tsne)</source>
        <translation>How the samples are mapped (default: tsne)</translation>
    </message>
    <message>
        <source>Also write the scores of the folds that never saw each patient</source>
        <translation>Also write the scores of the folds that never saw each patient</translation>
    </message>
    <message>
        <source>Write each patient&apos;s measures as CSV</source>
        <translation>Write each patient&apos;s measures as CSV</translation>
    </message>
    <message>
        <source>The daily backup failed. %1</source>
        <translation>The daily backup failed. %1</translation>
    </message>
    <message>
        <source>Copy recordings into the database, all or none</source>
        <translation>Copy recordings into the database, all or none</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders</source>
        <translation>Recordings, cohort sheets or folders</translation>
    </message>
    <message>
        <source>Whose recordings these are; a sheet names its own</source>
        <translation>Whose recordings these are; a sheet names its own</translation>
    </message>
    <message>
        <source>Put them into this cohort, with the sheet&apos;s labels</source>
        <translation>Put them into this cohort, with the sheet&apos;s labels</translation>
    </message>
    <message>
        <source>Of a folder&apos;s files, only those that fit, such as &apos;*_rest.set&apos;</source>
        <translation>Of a folder&apos;s files, only those that fit, such as &apos;*_rest.set&apos;</translation>
    </message>
    <message>
        <source>Where each file&apos;s patient stands: folder1, folder2, name, part1, part2 or path</source>
        <translation>Where each file&apos;s patient stands: folder1, folder2, name, part1, part2 or path</translation>
    </message>
    <message>
        <source>The same for its label, or a column of the sheet</source>
        <translation>The same for its label, or a column of the sheet</translation>
    </message>
    <message>
        <source>A label for all, or a renaming such as &apos;*control*=control&apos;; can be repeated</source>
        <translation>A label for all, or a renaming such as &apos;*control*=control&apos;; can be repeated</translation>
    </message>
    <message>
        <source>The day of the visit (default: as the file states, else today)</source>
        <translation>The day of the visit (default: as the file states, else today)</translation>
    </message>
    <message>
        <source>How to read a sheet&apos;s dates such as 03/04/2021</source>
        <translation>How to read a sheet&apos;s dates such as 03/04/2021</translation>
    </message>
    <message>
        <source>The ear of every trace</source>
        <translation>The ear of every trace</translation>
    </message>
    <message>
        <source>The level of every trace</source>
        <translation>The level of every trace</translation>
    </message>
    <message>
        <source>The stimulus of every trace, such as click or 4kHz</source>
        <translation>The stimulus of every trace, such as click or 4kHz</translation>
    </message>
    <message>
        <source>The real unit of values that are read as µV</source>
        <translation>The real unit of values that are read as µV</translation>
    </message>
    <message>
        <source>Where the stimulus is on the file&apos;s time axis</source>
        <translation>Where the stimulus is on the file&apos;s time axis</translation>
    </message>
    <message>
        <source>Store what can be read, and list the rest</source>
        <translation>Store what can be read, and list the rest</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Trace</translation>
    </message>
    <message>
        <source>Ear</source>
        <translation>Ear</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>Stimulus</translation>
    </message>
    <message>
        <source>Rate (Hz)</source>
        <translation>Rate (Hz)</translation>
    </message>
    <message>
        <source>Start (ms)</source>
        <translation>Start (ms)</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>SD (µV)</source>
        <translation>SD (µV)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Channel</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Kind</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Event</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Count</translation>
    </message>
    <message>
        <source>No events.</source>
        <translation>No events.</translation>
    </message>
    <message>
        <source>Show what a recording holds, and store nothing</source>
        <translation>Show what a recording holds, and store nothing</translation>
    </message>
    <message>
        <source>An ABR or an EEG</source>
        <translation>An ABR or an EEG</translation>
    </message>
    <message>
        <source>Aurium: tinnitus electrophysiology on the command line.</source>
        <translation>Aurium: tinnitus electrophysiology on the command line.</translation>
    </message>
    <message>
        <source>Every command takes --db FILE and --json. Exit status: 0 done, 1 refused or failed, 2 wrong usage.</source>
        <translation>Every command takes --db FILE and --json. Exit status: 0 done, 1 refused or failed, 2 wrong usage.</translation>
    </message>
    <message>
        <source>The database, created when absent (default: %1)</source>
        <translation>The database, created when absent (default: %1)</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>Print one JSON document</translation>
    </message>
    <message>
        <source>Of messages and reports. JSON and CSV stay in English</source>
        <translation>Of messages and reports. JSON and CSV stay in English</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>%1 was not expected</translation>
    </message>
    <message>
        <source>%1. Add --help to see what the command takes.</source>
        <translation>%1. Add --help to see what the command takes.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>Cohort</translation>
    </message>
    <message>
        <source>Per recording</source>
        <translation>Per recording</translation>
    </message>
    <message>
        <source>There are no models yet. Add one with train or model import.</source>
        <translation>There are no models yet. Add one with train or model import.</translation>
    </message>
    <message>
        <source>List, show, check, export, import and delete saved models</source>
        <translation>List, show, check, export, import and delete saved models</translation>
    </message>
    <message>
        <source>List the saved models</source>
        <translation>List the saved models</translation>
    </message>
    <message>
        <source>Print a model&apos;s card</source>
        <translation>Print a model&apos;s card</translation>
    </message>
    <message>
        <source>Measure a model on a labelled cohort, and put the result on its card</source>
        <translation>Measure a model on a labelled cohort, and put the result on its card</translation>
    </message>
    <message>
        <source>A cohort with the model&apos;s labels</source>
        <translation>A cohort with the model&apos;s labels</translation>
    </message>
    <message>
        <source>Write a model to a safetensors file</source>
        <translation>Write a model to a safetensors file</translation>
    </message>
    <message>
        <source>Add the model in a file</source>
        <translation>Add the model in a file</translation>
    </message>
    <message>
        <source>A file from model export</source>
        <translation>A file from model export</translation>
    </message>
    <message>
        <source>The name to save it under (default: its own)</source>
        <translation>The name to save it under (default: its own)</translation>
    </message>
    <message>
        <source>Delete a model; the results that it gave are kept</source>
        <translation>Delete a model; the results that it gave are kept</translation>
    </message>
    <message>
        <source>Deleted %1.</source>
        <translation>Deleted %1.</translation>
    </message>
    <message>
        <source>%1 µV² at %2 Hz</source>
        <translation>%1 µV² at %2 Hz</translation>
    </message>
    <message>
        <source>not measured: it needs the time from −400 to −100 ms</source>
        <translation>not measured: it needs the time from −400 to −100 ms</translation>
    </message>
    <message>
        <source>%1: none of its usual channels was recorded, so all are used.</source>
        <translation>%1: none of its usual channels was recorded, so all are used.</translation>
    </message>
    <message>
        <source>Where the P300 is looked for</source>
        <translation>Where the P300 is looked for</translation>
    </message>
    <message>
        <source>Where the MMN is looked for</source>
        <translation>Where the MMN is looked for</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, outside the P300&apos;s window.</source>
        <translation>The trials run from %1 to %2 ms, outside the P300&apos;s window.</translation>
    </message>
    <message>
        <source>Choose another with --window.</source>
        <translation>Choose another with --window.</translation>
    </message>
    <message>
        <source>P300</source>
        <translation>P300</translation>
    </message>
    <message>
        <source>MMN</source>
        <translation>MMN</translation>
    </message>
    <message>
        <source>Map an oddball EEG&apos;s power over time and frequency</source>
        <translation>Map an oddball EEG&apos;s power over time and frequency</translation>
    </message>
    <message>
        <source>Write every channel&apos;s total power, in µV², as CSV</source>
        <translation>Write every channel&apos;s total power, in µV², as CSV</translation>
    </message>
    <message>
        <source>This is the recording itself.</source>
        <translation>This is the recording itself.</translation>
    </message>
    <message>
        <source>Choose another file name.</source>
        <translation>Choose another file name.</translation>
    </message>
    <message>
        <source>Pre-stimulus alpha</source>
        <translation>Pre-stimulus alpha</translation>
    </message>
    <message>
        <source>Evoked theta</source>
        <translation>Evoked theta</translation>
    </message>
    <message>
        <source>Sample rate of a table that has no times</source>
        <translation>Sample rate of a table that has no times</translation>
    </message>
    <message>
        <source>The one sheet of a workbook to read</source>
        <translation>The one sheet of a workbook to read</translation>
    </message>
    <message>
        <source>Of a table that is not Unicode: %1</source>
        <translation>Of a table that is not Unicode: %1</translation>
    </message>
    <message>
        <source>%1 sets nothing.</source>
        <translation>%1 sets nothing.</translation>
    </message>
    <message>
        <source>Write --set KEY=VALUE.</source>
        <translation>Write --set KEY=VALUE.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nothing was changed.</translation>
    </message>
    <message>
        <source>This cannot be undone; add --yes to go on.</source>
        <translation>This cannot be undone; add --yes to go on.</translation>
    </message>
    <message>
        <source>All of %1 would move to %2.</source>
        <translation>All of %1 would move to %2.</translation>
    </message>
    <message>
        <source>Merged %1 into %2.</source>
        <translation>Merged %1 into %2.</translation>
    </message>
    <message>
        <source>Erase a patient, or merge two records of one person</source>
        <translation>Erase a patient, or merge two records of one person</translation>
    </message>
    <message>
        <source>Do it; without this, only say what would happen</source>
        <translation>Do it; without this, only say what would happen</translation>
    </message>
    <message>
        <source>Erase a patient, and say which models and backups still hold their data</source>
        <translation>Erase a patient, and say which models and backups still hold their data</translation>
    </message>
    <message>
        <source>Move everything to another record of the same person</source>
        <translation>Move everything to another record of the same person</translation>
    </message>
    <message>
        <source>The id that stays</source>
        <translation>The id that stays</translation>
    </message>
    <message>
        <source>List the patients</source>
        <translation>List the patients</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Recordings</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>There are no patients yet. Add some with import.</source>
        <translation>There are no patients yet. Add some with import.</translation>
    </message>
    <message>
        <source>Write a visit&apos;s waves, newest results and conclusion as a PDF</source>
        <translation>Write a visit&apos;s waves, newest results and conclusion as a PDF</translation>
    </message>
    <message>
        <source>The clinic&apos;s name (default: as set in the window)</source>
        <translation>The clinic&apos;s name (default: as set in the window)</translation>
    </message>
    <message>
        <source>The paper size (default: as set in the window, else A4)</source>
        <translation>The paper size (default: as set in the window, else A4)</translation>
    </message>
    <message>
        <source>The folder for the recordings and cohort.csv</source>
        <translation>The folder for the recordings and cohort.csv</translation>
    </message>
    <message>
        <source>How many in all, half with each label (default: %1)</source>
        <translation>How many in all, half with each label (default: %1)</translation>
    </message>
    <message>
        <source>%1 (default: %2)</source>
        <translation>%1 (default: %2)</translation>
    </message>
    <message>
        <source>Write a simulated cohort, labelled tinnitus or control</source>
        <translation>Write a simulated cohort, labelled tinnitus or control</translation>
    </message>
    <message>
        <source>Click ABR of both ears</source>
        <translation>Click ABR of both ears</translation>
    </message>
    <message>
        <source>The device: a has 10 ms at 50 kHz, b has 8 ms in 131 points</source>
        <translation>The device: a has 10 ms at 50 kHz, b has 8 ms in 131 points</translation>
    </message>
    <message>
        <source>Oddball EEG: 30 channels and an EOG at 1000 Hz</source>
        <translation>Oddball EEG: 30 channels and an EOG at 1000 Hz</translation>
    </message>
    <message>
        <source>How many, a fifth of them targets</source>
        <translation>How many, a fifth of them targets</translation>
    </message>
    <message>
        <source>Resting EEG: 62 channels at 500 Hz</source>
        <translation>Resting EEG: 62 channels at 500 Hz</translation>
    </message>
    <message>
        <source>How long</source>
        <translation>How long</translation>
    </message>
    <message>
        <source>Every cell has failed.</source>
        <translation>Every cell has failed.</translation>
    </message>
    <message>
        <source>Wrote study.pdf and study.csv to %1.</source>
        <translation>Wrote study.pdf and study.csv to %1.</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Gather its cells with --gather.</source>
        <translation>Slurm has the job %1. Gather its cells with --gather.</translation>
    </message>
    <message>
        <source>All cells are finished.</source>
        <translation>All cells are finished.</translation>
    </message>
    <message>
        <source>study takes either a file or a preset.</source>
        <translation>study takes either a file or a preset.</translation>
    </message>
    <message>
        <source>Give FILE, or --preset and --cohort.</source>
        <translation>Give FILE, or --preset and --cohort.</translation>
    </message>
    <message>
        <source>Compute one task of a study&apos;s job array; its script calls this</source>
        <translation>Compute one task of a study&apos;s job array; its script calls this</translation>
    </message>
    <message>
        <source>The plan that study has written</source>
        <translation>The plan that study has written</translation>
    </message>
    <message>
        <source>Its number, from 0</source>
        <translation>Its number, from 0</translation>
    </message>
    <message>
        <source>Run a grid of models and settings, here or on a Slurm cluster</source>
        <translation>Run a grid of models and settings, here or on a Slurm cluster</translation>
    </message>
    <message>
        <source>A study file</source>
        <translation>A study file</translation>
    </message>
    <message>
        <source>The folder for its cells, tables and PDF</source>
        <translation>The folder for its cells, tables and PDF</translation>
    </message>
    <message>
        <source>A paper&apos;s study, in place of a file</source>
        <translation>A paper&apos;s study, in place of a file</translation>
    </message>
    <message>
        <source>The preset&apos;s cohort</source>
        <translation>The preset&apos;s cohort</translation>
    </message>
    <message>
        <source>The preset&apos;s test cohort</source>
        <translation>The preset&apos;s test cohort</translation>
    </message>
    <message>
        <source>The preset&apos;s positive label</source>
        <translation>The preset&apos;s positive label</translation>
    </message>
    <message>
        <source>Change a setting of the preset</source>
        <translation>Change a setting of the preset</translation>
    </message>
    <message>
        <source>Submit the open cells as a job array</source>
        <translation>Submit the open cells as a job array</translation>
    </message>
    <message>
        <source>Only write that array&apos;s script and data</source>
        <translation>Only write that array&apos;s script and data</translation>
    </message>
    <message>
        <source>Compute nothing, and make the tables of what is finished</source>
        <translation>Compute nothing, and make the tables of what is finished</translation>
    </message>
    <message>
        <source>Group cells into at most so many tasks (default: %1)</source>
        <translation>Group cells into at most so many tasks (default: %1)</translation>
    </message>
    <message>
        <source>Pass on an option, as in --sbatch=--time=2:00:00</source>
        <translation>Pass on an option, as in --sbatch=--time=2:00:00</translation>
    </message>
    <message>
        <source>%1, threshold: %2</source>
        <translation>%1, threshold: %2</translation>
    </message>
    <message>
        <source>waves takes either files or a patient.</source>
        <translation>waves takes either files or a patient.</translation>
    </message>
    <message>
        <source>Give FILE..., or --patient ID.</source>
        <translation>Give FILE..., or --patient ID.</translation>
    </message>
    <message>
        <source>The visit of %1 has no ABR.</source>
        <translation>The visit of %1 has no ABR.</translation>
    </message>
    <message>
        <source>Name another with --visit.</source>
        <translation>Name another with --visit.</translation>
    </message>
    <message>
        <source>This is an EEG, and waves reads ABR.</source>
        <translation>This is an EEG, and waves reads ABR.</translation>
    </message>
    <message>
        <source>Use erp or tfr.</source>
        <translation>Use erp or tfr.</translation>
    </message>
    <message>
        <source>Mark the waves of one patient&apos;s ABR and propose thresholds</source>
        <translation>Mark the waves of one patient&apos;s ABR and propose thresholds</translation>
    </message>
    <message>
        <source>ABR files of one patient</source>
        <translation>ABR files of one patient</translation>
    </message>
    <message>
        <source>A stored patient, with the edits, in place of files</source>
        <translation>A stored patient, with the edits, in place of files</translation>
    </message>
    <message>
        <source>Write all ABR measures of a cohort as one CSV</source>
        <translation>Write all ABR measures of a cohort as one CSV</translation>
    </message>
    <message>
        <source>A cohort with ABR</source>
        <translation>A cohort with ABR</translation>
    </message>
    <message>
        <source>Aurium: a workstation for tinnitus electrophysiology.</source>
        <translation>Aurium: a workstation for tinnitus electrophysiology.</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders to preview for import</source>
        <translation>Recordings, cohort sheets or folders to preview for import</translation>
    </message>
    <message>
        <source>they are for people, and this is a laboratory recording</source>
        <translation>they are for people, and this is a laboratory recording</translation>
    </message>
    <message>
        <source>they are for the stimulus %1</source>
        <translation>they are for the stimulus %1</translation>
    </message>
    <message>
        <source>they are in dB %1, and the recording is in dB %2</source>
        <translation>they are in dB %1, and the recording is in dB %2</translation>
    </message>
    <message>
        <source>they hold from the age of %1</source>
        <translation>they hold from the age of %1</translation>
    </message>
    <message>
        <source>Example: adult clicks</source>
        <translation>Example: adult clicks</translation>
    </message>
    <message>
        <source>14 young women, after Hood, Clinical Applications of the Auditory Brainstem Response, table 2-3. An example, to be replaced by the clinic&apos;s own</source>
        <translation>14 young women, after Hood, Clinical Applications of the Auditory Brainstem Response, table 2-3. An example, to be replaced by the clinic&apos;s own</translation>
    </message>
    <message>
        <source>Level reference</source>
        <translation>Level reference</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Clear</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>Inconclusive</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Absent</translation>
    </message>
    <message>
        <source>The norms %1 are not applied: %2.</source>
        <translation>The norms %1 are not applied: %2.</translation>
    </message>
    <message>
        <source>↑↓ Outside the norms %1 (%2).</source>
        <translation>↑↓ Outside the norms %1 (%2).</translation>
    </message>
    <message>
        <source>no source given</source>
        <translation>no source given</translation>
    </message>
    <message>
        <source>The stimulus is not stated, and was assumed to be %1.</source>
        <translation>The stimulus is not stated, and was assumed to be %1.</translation>
    </message>
    <message>
        <source>The levels were assumed to be in dB %1.</source>
        <translation>The levels were assumed to be in dB %1.</translation>
    </message>
    <message>
        <source>Traces that are copies of each other count as one run.</source>
        <translation>Traces that are copies of each other count as one run.</translation>
    </message>
    <message>
        <source>Some traces end before 10 ms, so a late wave V may be cut off.</source>
        <translation>Some traces end before 10 ms, so a late wave V may be cut off.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 to %2</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>µV</source>
        <translation>µV</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Noise</translation>
    </message>
    <message>
        <source>nV</source>
        <translation>nV</translation>
    </message>
    <message>
        <source>Stimulus not stated</source>
        <translation>Stimulus not stated</translation>
    </message>
    <message>
        <source>dB %1</source>
        <translation>dB %1</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>No response</translation>
    </message>
    <message>
        <source>Not determined</source>
        <translation>Not determined</translation>
    </message>
    <message>
        <source>%1 or lower</source>
        <translation>%1 or lower</translation>
    </message>
    <message>
        <source>Level
dB</source>
        <translation>Level
dB</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Response</translation>
    </message>
    <message>
        <source>* Edited. Δ Less the other ear.</source>
        <translation>* Edited. Δ Less the other ear.</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Runs per level %1</source>
        <translation>Runs per level %1</translation>
    </message>
    <message>
        <source>Sweeps %1</source>
        <translation>Sweeps %1</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, row %2: %3</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelled.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer recordings.</source>
        <translation>There is not enough memory. Close other programs, or use fewer recordings.</translation>
    </message>
    <message>
        <source>Aurium met an unexpected fault: %1</source>
        <translation>Aurium met an unexpected fault: %1</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>This is a folder or a device, not a file.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Choose a file.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB for its kind.</source>
        <translation>The file is larger than the limit of %1 MB for its kind.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation>Check that it is the right file, or split it.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>The file cannot be read (%1).</translation>
    </message>
    <message>
        <source>Check that it is still there, and that you have permission to open it.</source>
        <translation>Check that it is still there, and that you have permission to open it.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>The file cannot be written (%1).</translation>
    </message>
    <message>
        <source>Choose a folder that exists, has space and that you may write to.</source>
        <translation>Choose a folder that exists, has space and that you may write to.</translation>
    </message>
    <message>
        <source>The folder cannot be created.</source>
        <translation>The folder cannot be created.</translation>
    </message>
    <message>
        <source>Choose a place that you may write to.</source>
        <translation>Choose a place that you may write to.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 GB</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>The pattern of a date, in the letters of QDate::toString().</extracomment>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>about %1 s left</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>about %1 min left</translation>
    </message>
    <message>
        <source>%1 cannot be used as a name or an id.</source>
        <translation>%1 cannot be used as a name or an id.</translation>
    </message>
    <message>
        <source>Use from 1 to %1 ordinary characters.</source>
        <translation>Use from 1 to %1 ordinary characters.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 and %2 more</translation>
    </message>
    <message>
        <source>The file ends early, and a MATLAB file cannot be read in part.</source>
        <translation>The file ends early, and a MATLAB file cannot be read in part.</translation>
    </message>
    <message>
        <source>Copy or export the recording again.</source>
        <translation>Copy or export the recording again.</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB.</source>
        <translation>Save the dataset again in EEGLAB.</translation>
    </message>
    <message>
        <source>Channels with no name (%1) were numbered.</source>
        <translation>Channels with no name (%1) were numbered.</translation>
    </message>
    <message>
        <source>Its data file %1 is not in the same folder.</source>
        <translation>Its data file %1 is not in the same folder.</translation>
    </message>
    <message>
        <source>Keep the .set and .fdt files together.</source>
        <translation>Keep the .set and .fdt files together.</translation>
    </message>
    <message>
        <source>The GDF header is damaged.</source>
        <translation>The GDF header is damaged.</translation>
    </message>
    <message>
        <source>%1 has no steady rate, and was left out.</source>
        <translation>%1 has no steady rate, and was left out.</translation>
    </message>
    <message>
        <source>GDF keeps its events at the end of the file, so they are lost.</source>
        <translation>GDF keeps its events at the end of the file, so they are lost.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 epochs.</source>
        <translation>Kept %1 of %2 epochs.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets.</source>
        <translation>Kept %1 of %2 targets.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets and %3 of %4 standards.</source>
        <translation>Kept %1 of %2 targets and %3 of %4 standards.</translation>
    </message>
    <message>
        <source>Autoreject needs at least %1 trials, and %2 channels with 10-10 names.</source>
        <translation>Autoreject needs at least %1 trials, and %2 channels with 10-10 names.</translation>
    </message>
    <message>
        <source>Choose another cleaning.</source>
        <translation>Choose another cleaning.</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>flat</translation>
    </message>
    <message>
        <source>noisy</source>
        <translation>noisy</translation>
    </message>
    <message>
        <source>unlike all others</source>
        <translation>unlike all others</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>%1 to %2 Hz</translation>
    </message>
    <message>
        <source>above %1 Hz</source>
        <translation>above %1 Hz</translation>
    </message>
    <message>
        <source>unfiltered</source>
        <translation>unfiltered</translation>
    </message>
    <message>
        <source>Give two rising numbers, such as 1-30.</source>
        <translation>Give two rising numbers, such as 1-30.</translation>
    </message>
    <message>
        <source>Delta</source>
        <translation>Delta</translation>
    </message>
    <message>
        <source>Theta</source>
        <translation>Theta</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Let it start at 0, or at %1 Hz or more.</source>
        <translation>Let it start at 0, or at %1 Hz or more.</translation>
    </message>
    <message>
        <source>The low-pass is not above the high-pass.</source>
        <translation>The low-pass is not above the high-pass.</translation>
    </message>
    <message>
        <source>Leave a band between them.</source>
        <translation>Leave a band between them.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>Give a number from %1 to %2.</translation>
    </message>
    <message>
        <source>ERPs %1, maps %2</source>
        <translation>ERPs %1, maps %2</translation>
    </message>
    <message>
        <source>Spectra %1</source>
        <translation>Spectra %1</translation>
    </message>
    <message>
        <source>notch at %1 Hz</source>
        <translation>notch at %1 Hz</translation>
    </message>
    <message>
        <source>resampled to %1 Hz</source>
        <translation>resampled to %1 Hz</translation>
    </message>
    <message>
        <source>average</source>
        <translation>average</translation>
    </message>
    <message>
        <source>reference: %1</source>
        <translation>reference: %1</translation>
    </message>
    <message>
        <source>as recorded</source>
        <translation>as recorded</translation>
    </message>
    <message>
        <source>cleaning: %1</source>
        <translation>cleaning: %1</translation>
    </message>
    <message>
        <source>Usual for the task</source>
        <translation>Usual for the task</translation>
    </message>
    <message>
        <source>None</source>
        <translation>None</translation>
    </message>
    <message>
        <source>ICA and limits</source>
        <translation>ICA and limits</translation>
    </message>
    <message>
        <source>Autoreject</source>
        <translation>Autoreject</translation>
    </message>
    <message>
        <source>At %1 Hz the signal holds nothing above %2 Hz.</source>
        <translation>At %1 Hz the signal holds nothing above %2 Hz.</translation>
    </message>
    <message>
        <source>Choose a lower band or a higher rate.</source>
        <translation>Choose a lower band or a higher rate.</translation>
    </message>
    <message>
        <source>There is no EEG channel that every recording has.</source>
        <translation>There is no EEG channel that every recording has.</translation>
    </message>
    <message>
        <source>Check the channels&apos; names and kinds, or analyse the recordings one by one.</source>
        <translation>Check the channels&apos; names and kinds, or analyse the recordings one by one.</translation>
    </message>
    <message>
        <source>The recordings differ in their channels; the %1 that all have are used.</source>
        <translation>The recordings differ in their channels; the %1 that all have are used.</translation>
    </message>
    <message>
        <source>The recordings differ in their rate, and are resampled to %1 Hz.</source>
        <translation>The recordings differ in their rate, and are resampled to %1 Hz.</translation>
    </message>
    <message>
        <source>A trial would have fewer than %1 samples.</source>
        <translation>A trial would have fewer than %1 samples.</translation>
    </message>
    <message>
        <source>Check the recording&apos;s rate and the length of its segments.</source>
        <translation>Check the recording&apos;s rate and the length of its segments.</translation>
    </message>
    <message>
        <source>The trials end %1 ms after the stimulus, and no peak is looked for beyond that.</source>
        <translation>The trials end %1 ms after the stimulus, and no peak is looked for beyond that.</translation>
    </message>
    <message>
        <source>Centro-parietal</source>
        <translation>Centro-parietal</translation>
    </message>
    <message>
        <source>Fronto-central</source>
        <translation>Fronto-central</translation>
    </message>
    <message>
        <source>Parietal</source>
        <translation>Parietal</translation>
    </message>
    <message>
        <source>Occipital</source>
        <translation>Occipital</translation>
    </message>
    <message>
        <source>Left temporal</source>
        <translation>Left temporal</translation>
    </message>
    <message>
        <source>Right temporal</source>
        <translation>Right temporal</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>All channels</translation>
    </message>
    <message>
        <source>µV²</source>
        <translation>µV²</translation>
    </message>
    <message>
        <source>%1 Hz at %2</source>
        <translation>%1 Hz at %2</translation>
    </message>
    <message>
        <source>%1 power</source>
        <translation>%1 power</translation>
    </message>
    <message>
        <source>%1 to %2 Hz, all channels</source>
        <translation>%1 to %2 Hz, all channels</translation>
    </message>
    <message>
        <source>There is no EEG channel %1.</source>
        <translation>There is no EEG channel %1.</translation>
    </message>
    <message>
        <source>The channels are: %1.</source>
        <translation>The channels are: %1.</translation>
    </message>
    <message>
        <source>targets</source>
        <translation>targets</translation>
    </message>
    <message>
        <source>standards</source>
        <translation>standards</translation>
    </message>
    <message>
        <source>stimuli</source>
        <translation>stimuli</translation>
    </message>
    <message>
        <source>plain epochs</source>
        <translation>plain epochs</translation>
    </message>
    <message>
        <source>events %1</source>
        <translation>events %1</translation>
    </message>
    <message>
        <source>ICA was skipped: it needs %1 good channels and some seconds of signal.</source>
        <translation>ICA was skipped: it needs %1 good channels and some seconds of signal.</translation>
    </message>
    <message>
        <source>ICA removed %1 of %2 components.</source>
        <translation>ICA removed %1 of %2 components.</translation>
    </message>
    <message>
        <source>%1 is %2, and was repaired from the other channels.</source>
        <translation>%1 is %2, and was repaired from the other channels.</translation>
    </message>
    <message>
        <source>%1 is %2, and cannot be repaired for want of positions.</source>
        <translation>%1 is %2, and cannot be repaired for want of positions.</translation>
    </message>
    <message>
        <source>The reference %1 is not among the EEG channels.</source>
        <translation>The reference %1 is not among the EEG channels.</translation>
    </message>
    <message>
        <source>Choose average, or from: %1.</source>
        <translation>Choose average, or from: %1.</translation>
    </message>
    <message>
        <source>The limits of ±%1 µV and %2 µV/ms drop most trials. Check the unit, or clean with autoreject, which fits its limits to the recording.</source>
        <translation>The limits of ±%1 µV and %2 µV/ms drop most trials. Check the unit, or clean with autoreject, which fits its limits to the recording.</translation>
    </message>
    <message>
        <source>Autoreject chose limits of %1 to %2 µV, κ = %3 and ρ = %4.</source>
        <translation>Autoreject chose limits of %1 to %2 µV, κ = %3 and ρ = %4.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Epoch</translation>
    </message>
    <message>
        <source>%1 µV at %2</source>
        <translation>%1 µV at %2</translation>
    </message>
    <message>
        <source>%1 µV/ms at %2</source>
        <translation>%1 µV/ms at %2</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Kept</translation>
    </message>
    <message>
        <source>The table has no times.</source>
        <translation>The table has no times.</translation>
    </message>
    <message>
        <source>Add a column titled time_ms, or give the sample rate (--rate).</source>
        <translation>Add a column titled time_ms, or give the sample rate (--rate).</translation>
    </message>
    <message>
        <source>The table has no times. It was read at %1 Hz, starting at the stimulus.</source>
        <translation>The table has no times. It was read at %1 Hz, starting at the stimulus.</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>Trace %1</translation>
    </message>
    <message>
        <source>A table needs a time column and a column per trace, with %1 samples or more. A sheet needs the columns patient and file.</source>
        <translation>A table needs a time column and a column per trace, with %1 samples or more. A sheet needs the columns patient and file.</translation>
    </message>
    <message>
        <source>Row %1 holds no numbers, and was left out.</source>
        <translation>Row %1 holds no numbers, and was left out.</translation>
    </message>
    <message>
        <source>Column %1, %2, holds no trace, and was left out.</source>
        <translation>Column %1, %2, holds no trace, and was left out.</translation>
    </message>
    <message>
        <source>The row has more cells than there are titles.</source>
        <translation>The row has more cells than there are titles.</translation>
    </message>
    <message>
        <source>Remove the extra cell. With decimal commas, separate the cells by semicolons.</source>
        <translation>Remove the extra cell. With decimal commas, separate the cells by semicolons.</translation>
    </message>
    <message>
        <source>%1 is no unit of voltage.</source>
        <translation>%1 is no unit of voltage.</translation>
    </message>
    <message>
        <source>Use V, mV, µV or nV.</source>
        <translation>Use V, mV, µV or nV.</translation>
    </message>
    <message>
        <source>click</source>
        <translation>click</translation>
    </message>
    <message>
        <source>%1 kHz tone</source>
        <translation>%1 kHz tone</translation>
    </message>
    <message>
        <source>This BIDS folder holds no EEG.</source>
        <translation>This BIDS folder holds no EEG.</translation>
    </message>
    <message>
        <source>Check that its recordings were downloaded, and are named like %1.</source>
        <translation>Check that its recordings were downloaded, and are named like %1.</translation>
    </message>
    <message>
        <source>Sessions with no date may end up in one visit.</source>
        <translation>Sessions with no date may end up in one visit.</translation>
    </message>
    <message>
        <source>Some subjects are not listed, and so have no label.</source>
        <translation>Some subjects are not listed, and so have no label.</translation>
    </message>
    <message>
        <source>Export the records from BioSigRZ again.</source>
        <translation>Export the records from BioSigRZ again.</translation>
    </message>
    <message>
        <source>The column %1 is missing.</source>
        <translation>The column %1 is missing.</translation>
    </message>
    <message>
        <source>Row %1 ends after %2 of %3 samples, and was read as far as it goes.</source>
        <translation>Row %1 ends after %2 of %3 samples, and was read as far as it goes.</translation>
    </message>
    <message>
        <source>Keep the .vhdr, .vmrk and .eeg files together.</source>
        <translation>Keep the .vhdr, .vmrk and .eeg files together.</translation>
    </message>
    <message>
        <source>The header does not state %1.</source>
        <translation>The header does not state %1.</translation>
    </message>
    <message>
        <source>%1 is %2, which cannot be read.</source>
        <translation>%1 is %2, which cannot be read.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Export the recording again.</translation>
    </message>
    <message>
        <source>There is no marker file, or it is empty, and so there are no events.</source>
        <translation>There is no marker file, or it is empty, and so there are no events.</translation>
    </message>
    <message>
        <source>Intervals that the file marks as bad are analysed like the rest.</source>
        <translation>Intervals that the file marks as bad are analysed like the rest.</translation>
    </message>
    <message>
        <source>The data is stored channel by channel, and ends before the last channel.</source>
        <translation>The data is stored channel by channel, and ends before the last channel.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 is not a number.</translation>
    </message>
    <message>
        <source>There are %1 numbers for %2 channels.</source>
        <translation>There are %1 numbers for %2 channels.</translation>
    </message>
    <message>
        <source>The file that the header names is not in its folder, so %1 was read.</source>
        <translation>The file that the header names is not in its folder, so %1 was read.</translation>
    </message>
    <message>
        <source>The header names %1, which was read, though %2 lies beside it.</source>
        <translation>The header names %1, which was read, though %2 lies beside it.</translation>
    </message>
    <message>
        <source>Two columns stand for %1.</source>
        <translation>Two columns stand for %1.</translation>
    </message>
    <message>
        <source>Rename or remove one of them.</source>
        <translation>Rename or remove one of them.</translation>
    </message>
    <message>
        <source>A cohort sheet has from 1 to %L1 rows below its titles.</source>
        <translation>A cohort sheet has from 1 to %L1 rows below its titles.</translation>
    </message>
    <message>
        <source>Give it a row per recording, or split it.</source>
        <translation>Give it a row per recording, or split it.</translation>
    </message>
    <message>
        <source>The column %1 is empty.</source>
        <translation>The column %1 is empty.</translation>
    </message>
    <message>
        <source>%1 does not fit the column %2.</source>
        <translation>%1 does not fit the column %2.</translation>
    </message>
    <message>
        <source>Use at most %1 ordinary characters.</source>
        <translation>Use at most %1 ordinary characters.</translation>
    </message>
    <message>
        <source>The date %1 can be read in two ways.</source>
        <translation>The date %1 can be read in two ways.</translation>
    </message>
    <message>
        <source>Say whether the day or the month comes first (--dates day-first or month-first).</source>
        <translation>Say whether the day or the month comes first (--dates day-first or month-first).</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>Write dates like 2024-01-31.</translation>
    </message>
    <message>
        <source>Give the patient&apos;s id.</source>
        <translation>Give the patient&apos;s id.</translation>
    </message>
    <message>
        <source>Use female, male or other, or leave it empty.</source>
        <translation>Use female, male or other, or leave it empty.</translation>
    </message>
    <message>
        <source>Use active, passive or rest, or leave it empty.</source>
        <translation>Use active, passive or rest, or leave it empty.</translation>
    </message>
    <message>
        <source>Name the recording&apos;s file, relative to the sheet.</source>
        <translation>Name the recording&apos;s file, relative to the sheet.</translation>
    </message>
    <message>
        <source>Use left, right or both, or leave it empty.</source>
        <translation>Use left, right or both, or leave it empty.</translation>
    </message>
    <message>
        <source>Give the level in dB.</source>
        <translation>Give the level in dB.</translation>
    </message>
    <message>
        <source>Give the age in years.</source>
        <translation>Give the age in years.</translation>
    </message>
    <message>
        <source>The program that reads it, %1, cannot be started.</source>
        <translation>The program that reads it, %1, cannot be started.</translation>
    </message>
    <message>
        <source>Install Aurium again.</source>
        <translation>Install Aurium again.</translation>
    </message>
    <message>
        <source>The file is damaged: the library that reads its format failed on it.</source>
        <translation>The file is damaged: the library that reads its format failed on it.</translation>
    </message>
    <message>
        <source>The header has no number for %1.</source>
        <translation>The header has no number for %1.</translation>
    </message>
    <message>
        <source>Copy the file from the recording system again.</source>
        <translation>Copy the file from the recording system again.</translation>
    </message>
    <message>
        <source>There is no data below the settings.</source>
        <translation>There is no data below the settings.</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are taken as the response, as the system&apos;s own programs do.</source>
        <translation>Only the first %1 of %2 rows are taken as the response, as the system&apos;s own programs do.</translation>
    </message>
    <message>
        <source>Export the session from Eclipse again.</source>
        <translation>Export the session from Eclipse again.</translation>
    </message>
    <message>
        <source>%1 is missing or not a number.</source>
        <translation>%1 is missing or not a number.</translation>
    </message>
    <message>
        <source>The waveform lacks two buffers of one length, IPSI_A_Raw and IPSI_B_Raw.</source>
        <translation>The waveform lacks two buffers of one length, IPSI_A_Raw and IPSI_B_Raw.</translation>
    </message>
    <message>
        <source>One buffer of %1 is empty, so the other is taken alone.</source>
        <translation>One buffer of %1 is empty, so the other is taken alone.</translation>
    </message>
    <message>
        <source>It defines a document type, which no export does.</source>
        <translation>It defines a document type, which no export does.</translation>
    </message>
    <message>
        <source>The file ends early. The waveforms before that were read.</source>
        <translation>The file ends early. The waveforms before that were read.</translation>
    </message>
    <message>
        <source>The XML is damaged: %1</source>
        <translation>The XML is damaged: %1</translation>
    </message>
    <message>
        <source>The file holds no waveform.</source>
        <translation>The file holds no waveform.</translation>
    </message>
    <message>
        <source>The Eclipse format is read by its vendor&apos;s description, and has not been tried on a real export. Compare the amplitudes and latencies with the device&apos;s.</source>
        <translation>The Eclipse format is read by its vendor&apos;s description, and has not been tried on a real export. Compare the amplitudes and latencies with the device&apos;s.</translation>
    </message>
    <message>
        <source>Its channels differ too much in their rates.</source>
        <translation>Its channels differ too much in their rates.</translation>
    </message>
    <message>
        <source>Export the EEG channels alone.</source>
        <translation>Export the EEG channels alone.</translation>
    </message>
    <message>
        <source>The header does not give the length, which was taken from the file&apos;s size.</source>
        <translation>The header does not give the length, which was taken from the file&apos;s size.</translation>
    </message>
    <message>
        <source>The file goes on after the end that its header gives. The rest was not read.</source>
        <translation>The file goes on after the end that its header gives. The rest was not read.</translation>
    </message>
    <message>
        <source>%1 holds a waveform and not codes, so no events were taken from it.</source>
        <translation>%1 holds a waveform and not codes, so no events were taken from it.</translation>
    </message>
    <message>
        <source>Trigger bits that are high throughout (%1) were taken out of the codes.</source>
        <translation>Trigger bits that are high throughout (%1) were taken out of the codes.</translation>
    </message>
    <message>
        <source>The file ends within its header.</source>
        <translation>The file ends within its header.</translation>
    </message>
    <message>
        <source>The header is damaged: it gives %1 as %2.</source>
        <translation>The header is damaged: it gives %1 as %2.</translation>
    </message>
    <message>
        <source>The header holds no valid date of recording.</source>
        <translation>The header holds no valid date of recording.</translation>
    </message>
    <message>
        <source>a channel&apos;s range</source>
        <translation>a channel&apos;s range</translation>
    </message>
    <message>
        <source>the samples in a record</source>
        <translation>the samples in a record</translation>
    </message>
    <message>
        <source>%1 has an empty range, so its voltage is unknown.</source>
        <translation>%1 has an empty range, so its voltage is unknown.</translation>
    </message>
    <message>
        <source>the number of records</source>
        <translation>the number of records</translation>
    </message>
    <message>
        <source>a record&apos;s length</source>
        <translation>a record&apos;s length</translation>
    </message>
    <message>
        <source>the number of channels</source>
        <translation>the number of channels</translation>
    </message>
    <message>
        <source>It claims %1 channels; the limit is from 1 to %L2.</source>
        <translation>It claims %1 channels; the limit is from 1 to %L2.</translation>
    </message>
    <message>
        <source>Export the recording again, with the channels that you need.</source>
        <translation>Export the recording again, with the channels that you need.</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an EEG has between 10 Hz and 100 kHz.</source>
        <translation>The sample rate comes to %1 Hz, but an EEG has between 10 Hz and 100 kHz.</translation>
    </message>
    <message>
        <source>It holds no signal.</source>
        <translation>It holds no signal.</translation>
    </message>
    <message>
        <source>It is longer than the limit of %1 hours.</source>
        <translation>It is longer than the limit of %1 hours.</translation>
    </message>
    <message>
        <source>Export it in parts.</source>
        <translation>Export it in parts.</translation>
    </message>
    <message>
        <source>%1 was resampled from %2 to %3 Hz.</source>
        <translation>%1 was resampled from %2 to %3 Hz.</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 samples, and was read as far as it goes.</source>
        <translation>The data ends after %1 of %2 samples, and was read as far as it goes.</translation>
    </message>
    <message>
        <source>No channel was recognised as EEG.</source>
        <translation>No channel was recognised as EEG.</translation>
    </message>
    <message>
        <source>The amplitudes are too small for a scalp EEG (SD under %1 µV). Check the unit.</source>
        <translation>The amplitudes are too small for a scalp EEG (SD under %1 µV). Check the unit.</translation>
    </message>
    <message>
        <source>The amplitudes are too large for a scalp EEG (SD over %1 µV). Check the unit.</source>
        <translation>The amplitudes are too large for a scalp EEG (SD over %1 µV). Check the unit.</translation>
    </message>
    <message>
        <source>The column %1 holds no numbers, and was left out.</source>
        <translation>The column %1 holds no numbers, and was left out.</translation>
    </message>
    <message>
        <source>Add a column titled time_s, or give the sample rate (--rate).</source>
        <translation>Add a column titled time_s, or give the sample rate (--rate).</translation>
    </message>
    <message>
        <source>The times have no unit, and were read as %1.</source>
        <translation>The times have no unit, and were read as %1.</translation>
    </message>
    <message>
        <source>The times do not advance.</source>
        <translation>The times do not advance.</translation>
    </message>
    <message>
        <source>%1 is no mean and SD in ms.</source>
        <translation>%1 is no mean and SD in ms.</translation>
    </message>
    <message>
        <source>Write it like 5.47 (0.12), or leave it empty.</source>
        <translation>Write it like 5.47 (0.12), or leave it empty.</translation>
    </message>
    <message>
        <source>Start each row with the level, and title the other columns I, III, V, I-III, III-V and I-V.</source>
        <translation>Start each row with the level, and title the other columns I, III, V, I-III, III-V and I-V.</translation>
    </message>
    <message>
        <source>There are no norms in the table.</source>
        <translation>There are no norms in the table.</translation>
    </message>
    <message>
        <source>%1 is no level, or is there twice.</source>
        <translation>%1 is no level, or is there twice.</translation>
    </message>
    <message>
        <source>The cell in column %1 is empty.</source>
        <translation>The cell in column %1 is empty.</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a number that fits there.</source>
        <translation>%1 in column %2 is not a number that fits there.</translation>
    </message>
    <message>
        <source>Put the right value there, or export the file again.</source>
        <translation>Put the right value there, or export the file again.</translation>
    </message>
    <message>
        <source>IHS SmartEP export</source>
        <translation>IHS SmartEP export</translation>
    </message>
    <message>
        <source>TDT BioSigRZ export</source>
        <translation>TDT BioSigRZ export</translation>
    </message>
    <message>
        <source>ABR table</source>
        <translation>ABR table</translation>
    </message>
    <message>
        <source>BrainVision</source>
        <translation>BrainVision</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>BDF</source>
        <translation>BDF</translation>
    </message>
    <message>
        <source>GDF</source>
        <translation>GDF</translation>
    </message>
    <message>
        <source>EEGLAB</source>
        <translation>EEGLAB</translation>
    </message>
    <message>
        <source>Eaton-Peabody CFTS</source>
        <translation>Eaton-Peabody CFTS</translation>
    </message>
    <message>
        <source>Interacoustics Eclipse XML</source>
        <translation>Interacoustics Eclipse XML</translation>
    </message>
    <message>
        <source>EEG table</source>
        <translation>EEG table</translation>
    </message>
    <message>
        <source>This marker file has no header beside it.</source>
        <translation>This marker file has no header beside it.</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an ABR has between 2 kHz and 1 MHz.</source>
        <translation>The sample rate comes to %1 Hz, but an ABR has between 2 kHz and 1 MHz.</translation>
    </message>
    <message>
        <source>Check that this is an ABR and that its times have the right unit.</source>
        <translation>Check that this is an ABR and that its times have the right unit.</translation>
    </message>
    <message>
        <source>The trace %1 runs from %2 to %3 ms, where there is no brainstem response.</source>
        <translation>The trace %1 runs from %2 to %3 ms, where there is no brainstem response.</translation>
    </message>
    <message>
        <source>Check that the file is complete and that its times count from the stimulus.</source>
        <translation>Check that the file is complete and that its times count from the stimulus.</translation>
    </message>
    <message>
        <source>The trace %1 holds a number too large for a voltage.</source>
        <translation>The trace %1 holds a number too large for a voltage.</translation>
    </message>
    <message>
        <source>Export the file again.</source>
        <translation>Export the file again.</translation>
    </message>
    <message>
        <source>There is no sheet %1.</source>
        <translation>There is no sheet %1.</translation>
    </message>
    <message>
        <source>Its sheets are: %1.</source>
        <translation>Its sheets are: %1.</translation>
    </message>
    <message>
        <source>The sheet %1 holds no traces, and was left out.</source>
        <translation>The sheet %1 holds no traces, and was left out.</translation>
    </message>
    <message>
        <source>The sheets %1 were read as one recording. If they are of different patients, import them one by one (--sheet).</source>
        <translation>The sheets %1 were read as one recording. If they are of different patients, import them one by one (--sheet).</translation>
    </message>
    <message>
        <source>The ear was taken from the name of the sheet %1.</source>
        <translation>The ear was taken from the name of the sheet %1.</translation>
    </message>
    <message>
        <source>The ear is not stated.</source>
        <translation>The ear is not stated.</translation>
    </message>
    <message>
        <source>The ear is not stated for some traces.</source>
        <translation>The ear is not stated for some traces.</translation>
    </message>
    <message>
        <source>The level is not stated.</source>
        <translation>The level is not stated.</translation>
    </message>
    <message>
        <source>The level is not stated for some traces.</source>
        <translation>The level is not stated for some traces.</translation>
    </message>
    <message>
        <source>An amplitude of %1 µV (SD) is not that of an ABR. Check the unit.</source>
        <translation>An amplitude of %1 µV (SD) is not that of an ABR. Check the unit.</translation>
    </message>
    <message>
        <source>This is not an Aurium model file, or it is incomplete.</source>
        <translation>This is not an Aurium model file, or it is incomplete.</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported, or copy it again.</source>
        <translation>Choose a file that Aurium has exported, or copy it again.</translation>
    </message>
    <message>
        <source>No column is titled Average.</source>
        <translation>No column is titled Average.</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 points, and was read as far as it goes.</source>
        <translation>The data ends after %1 of %2 points, and was read as far as it goes.</translation>
    </message>
    <message>
        <source>Export the recording from SmartEP again.</source>
        <translation>Export the recording from SmartEP again.</translation>
    </message>
    <message>
        <source>A data point is missing or repeated.</source>
        <translation>A data point is missing or repeated.</translation>
    </message>
    <message>
        <source>The row %1 is missing.</source>
        <translation>The row %1 is missing.</translation>
    </message>
    <message>
        <source>Masking</source>
        <translation>Masking</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>The text is not Unicode, and was read as %1. If names look wrong, choose another encoding (--encoding).</translation>
    </message>
    <message>
        <source>This Office file is in the old format, or has a password.</source>
        <translation>This Office file is in the old format, or has a password.</translation>
    </message>
    <message>
        <source>Save it as xlsx without a password, or as CSV.</source>
        <translation>Save it as xlsx without a password, or as CSV.</translation>
    </message>
    <message>
        <source>This is neither text nor a format that Aurium reads.</source>
        <translation>This is neither text nor a format that Aurium reads.</translation>
    </message>
    <message>
        <source>Export the recording as BrainVision, EDF, BDF, GDF, EEGLAB, CSV or xlsx.</source>
        <translation>Export the recording as BrainVision, EDF, BDF, GDF, EEGLAB, CSV or xlsx.</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <translation>A quotation mark is opened and never closed.</translation>
    </message>
    <message>
        <source>Close or remove it.</source>
        <translation>Close or remove it.</translation>
    </message>
    <message>
        <source>The table is past the limit of %L1 rows, %L2 columns or %L3 cells.</source>
        <translation>The table is past the limit of %L1 rows, %L2 columns or %L3 cells.</translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation>Split it into smaller files.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>The file is empty.</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>Export it again.</translation>
    </message>
    <message>
        <source>The time steps are uneven at %1.</source>
        <translation>The time steps are uneven at %1.</translation>
    </message>
    <message>
        <source>Look for a missing or repeated row, or export the times with more decimals.</source>
        <translation>Look for a missing or repeated row, or export the times with more decimals.</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, sheet %2</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>The workbook unpacks to more than the limit of %1 MB.</translation>
    </message>
    <message>
        <source>This is a zip archive, but no xlsx workbook, or a damaged one.</source>
        <translation>This is a zip archive, but no xlsx workbook, or a damaged one.</translation>
    </message>
    <message>
        <source>Save it again as xlsx or CSV. Unpack an archive of recordings first.</source>
        <translation>Save it again as xlsx or CSV. Unpack an archive of recordings first.</translation>
    </message>
    <message>
        <source>The cohort has no labelled %1 that the model can read.</source>
        <translation>The cohort has no labelled %1 that the model can read.</translation>
    </message>
    <message>
        <source>Choose a cohort that was recorded as the model&apos;s was.</source>
        <translation>Choose a cohort that was recorded as the model&apos;s was.</translation>
    </message>
    <message>
        <source>Left out as unlike the model&apos;s recordings: %1.</source>
        <translation>Left out as unlike the model&apos;s recordings: %1.</translation>
    </message>
    <message>
        <source>The network&apos;s loss has run away.</source>
        <translation>The network&apos;s loss has run away.</translation>
    </message>
    <message>
        <source>Lower the learning rate.</source>
        <translation>Lower the learning rate.</translation>
    </message>
    <message>
        <source>The trials hold no band of frequencies.</source>
        <translation>The trials hold no band of frequencies.</translation>
    </message>
    <message>
        <source>Set a wider band or a longer window.</source>
        <translation>Set a wider band or a longer window.</translation>
    </message>
    <message>
        <source>XGBoost has failed: %1</source>
        <translation>XGBoost has failed: %1</translation>
    </message>
    <message>
        <source>Check the recordings&apos; units, or train another kind.</source>
        <translation>Check the recordings&apos; units, or train another kind.</translation>
    </message>
    <message>
        <source>An ensemble of the kinds that suit the data, weighted on validation patients</source>
        <translation>An ensemble of the kinds that suit the data, weighted on validation patients</translation>
    </message>
    <message>
        <source>Trend descriptor and Siamese autoencoder into a ν-SVM (Liu et al. 2021)</source>
        <translation>Trend descriptor and Siamese autoencoder into a ν-SVM (Liu et al. 2021)</translation>
    </message>
    <message>
        <source>Siamese autoencoder with its own label head</source>
        <translation>Siamese autoencoder with its own label head</translation>
    </message>
    <message>
        <source>Trend descriptor into a ν-SVM</source>
        <translation>Trend descriptor into a ν-SVM</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of an autoencoder (Li et al. 2022)</source>
        <translation>Side-aware meta-learning of an autoencoder (Li et al. 2022)</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of a Siamese autoencoder (Li et al. 2022)</source>
        <translation>Side-aware meta-learning of a Siamese autoencoder (Li et al. 2022)</translation>
    </message>
    <message>
        <source>Meta-learning of an autoencoder, without the ears</source>
        <translation>Meta-learning of an autoencoder, without the ears</translation>
    </message>
    <message>
        <source>Meta-learning of a Siamese autoencoder, without the ears</source>
        <translation>Meta-learning of a Siamese autoencoder, without the ears</translation>
    </message>
    <message>
        <source>Autoencoder with a label head, on sliding windows</source>
        <translation>Autoencoder with a label head, on sliding windows</translation>
    </message>
    <message>
        <source>Band covariances in the tangent space, into a logistic regression</source>
        <translation>Band covariances in the tangent space, into a logistic regression</translation>
    </message>
    <message>
        <source>Band power into a logistic regression</source>
        <translation>Band power into a logistic regression</translation>
    </message>
    <message>
        <source>Power by octave and time, into a logistic regression</source>
        <translation>Power by octave and time, into a logistic regression</translation>
    </message>
    <message>
        <source>The smoothed waveform into a logistic regression</source>
        <translation>The smoothed waveform into a logistic regression</translation>
    </message>
    <message>
        <source>EEGNet, a compact convolutional network (Hong et al. 2023)</source>
        <translation>EEGNet, a compact convolutional network (Hong et al. 2023)</translation>
    </message>
    <message>
        <source>Four dense layers on seconds of resting EEG (Allgaier et al. 2021)</source>
        <translation>Four dense layers on seconds of resting EEG (Allgaier et al. 2021)</translation>
    </message>
    <message>
        <source>Shallow convolutional network (Schirrmeister et al. 2017)</source>
        <translation>Shallow convolutional network (Schirrmeister et al. 2017)</translation>
    </message>
    <message>
        <source>Deep convolutional network (Schirrmeister et al. 2017)</source>
        <translation>Deep convolutional network (Schirrmeister et al. 2017)</translation>
    </message>
    <message>
        <source>Convolutional recurrent attention model (Zhang et al. 2019)</source>
        <translation>Convolutional recurrent attention model (Zhang et al. 2019)</translation>
    </message>
    <message>
        <source>ν-SVM on the trace itself</source>
        <translation>ν-SVM on the trace itself</translation>
    </message>
    <message>
        <source>ν-SVM on one channel&apos;s series, by default alpha at Pz (Hong et al. 2023)</source>
        <translation>ν-SVM on one channel&apos;s series, by default alpha at Pz (Hong et al. 2023)</translation>
    </message>
    <message>
        <source>Common spatial patterns of normalised covariances, into a discriminant</source>
        <translation>Common spatial patterns of normalised covariances, into a discriminant</translation>
    </message>
    <message>
        <source>Boosted trees on the trace</source>
        <translation>Boosted trees on the trace</translation>
    </message>
    <message>
        <source>Boosted trees on band power</source>
        <translation>Boosted trees on band power</translation>
    </message>
    <message>
        <source>An autoencoder&apos;s code into boosted trees</source>
        <translation>An autoencoder&apos;s code into boosted trees</translation>
    </message>
    <message>
        <source>There is no model kind %1.</source>
        <translation>There is no model kind %1.</translation>
    </message>
    <message>
        <source>The kinds for ABR are: %1. Those for EEG are: %2.</source>
        <translation>The kinds for ABR are: %1. Those for EEG are: %2.</translation>
    </message>
    <message>
        <source>The training traces do not hold both ears, so there is no ear loss and no fine-tuning.</source>
        <translation>The training traces do not hold both ears, so there is no ear loss and no fine-tuning.</translation>
    </message>
    <message>
        <source>Give a span within %1..%2.</source>
        <translation>Give a span within %1..%2.</translation>
    </message>
    <message>
        <source>Trials: a word, or event codes</source>
        <translation>Trials: a word, or event codes</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>Window in ms, such as 0..500</source>
        <translation>Window in ms, such as 0..500</translation>
    </message>
    <message>
        <source>Band to keep, such as 8-13</source>
        <translation>Band to keep, such as 8-13</translation>
    </message>
    <message>
        <source>Band to remove</source>
        <translation>Band to remove</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>Cleaning</translation>
    </message>
    <message>
        <source>Rate in Hz</source>
        <translation>Rate in Hz</translation>
    </message>
    <message>
        <source>Most epochs</source>
        <translation>Most epochs</translation>
    </message>
    <message>
        <source>Earliest epoch to keep</source>
        <translation>Earliest epoch to keep</translation>
    </message>
    <message>
        <source>Patience in epochs (0: never stop early)</source>
        <translation>Patience in epochs (0: never stop early)</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Learning rate</translation>
    </message>
    <message>
        <source>Samples or pairs in a batch</source>
        <translation>Samples or pairs in a batch</translation>
    </message>
    <message>
        <source>Balance the labels by sampling</source>
        <translation>Balance the labels by sampling</translation>
    </message>
    <message>
        <source>Train again, with the validation patients</source>
        <translation>Train again, with the validation patients</translation>
    </message>
    <message>
        <source>Random gain in training (SD of its logarithm)</source>
        <translation>Random gain in training (SD of its logarithm)</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>Dropout</translation>
    </message>
    <message>
        <source>Filters in the first layer</source>
        <translation>Filters in the first layer</translation>
    </message>
    <message>
        <source>Tasks in an episode</source>
        <translation>Tasks in an episode</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s support set</source>
        <translation>Traces in a task&apos;s support set</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s query set</source>
        <translation>Traces in a task&apos;s query set</translation>
    </message>
    <message>
        <source>Plain episodes before meta-learning</source>
        <translation>Plain episodes before meta-learning</translation>
    </message>
    <message>
        <source>Virtual steps, and steps of fine-tuning</source>
        <translation>Virtual steps, and steps of fine-tuning</translation>
    </message>
    <message>
        <source>Rate α of the virtual steps</source>
        <translation>Rate α of the virtual steps</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Trees</translation>
    </message>
    <message>
        <source>Depth of a tree</source>
        <translation>Depth of a tree</translation>
    </message>
    <message>
        <source>Size of the code</source>
        <translation>Size of the code</translation>
    </message>
    <message>
        <source>Size of a hidden layer</source>
        <translation>Size of a hidden layer</translation>
    </message>
    <message>
        <source>Weight of the code beside the trend</source>
        <translation>Weight of the code beside the trend</translation>
    </message>
    <message>
        <source>ν, as a share of its largest value</source>
        <translation>ν, as a share of its largest value</translation>
    </message>
    <message>
        <source>γ, times the number of features</source>
        <translation>γ, times the number of features</translation>
    </message>
    <message>
        <source>C, times the number of features</source>
        <translation>C, times the number of features</translation>
    </message>
    <message>
        <source>Trend window α</source>
        <translation>Trend window α</translation>
    </message>
    <message>
        <source>Trend step β</source>
        <translation>Trend step β</translation>
    </message>
    <message>
        <source>Trend scope δ</source>
        <translation>Trend scope δ</translation>
    </message>
    <message>
        <source>Trend margin μ</source>
        <translation>Trend margin μ</translation>
    </message>
    <message>
        <source>Window in ms, such as 1..8</source>
        <translation>Window in ms, such as 1..8</translation>
    </message>
    <message>
        <source>Only this level, in dB</source>
        <translation>Only this level, in dB</translation>
    </message>
    <message>
        <source>Signal, in a cohort with both</source>
        <translation>Signal, in a cohort with both</translation>
    </message>
    <message>
        <source>Runs with new folds</source>
        <translation>Runs with new folds</translation>
    </message>
    <message>
        <source>Runs with shuffled labels</source>
        <translation>Runs with shuffled labels</translation>
    </message>
    <message>
        <source>There is no setting %1.</source>
        <translation>There is no setting %1.</translation>
    </message>
    <message>
        <source>The settings are: %1.</source>
        <translation>The settings are: %1.</translation>
    </message>
    <message>
        <source>The band to remove covers the band to keep.</source>
        <translation>The band to remove covers the band to keep.</translation>
    </message>
    <message>
        <source>Change one of them.</source>
        <translation>Change one of them.</translation>
    </message>
    <message>
        <source>With this trend_margin no point can rise or fall.</source>
        <translation>With this trend_margin no point can rise or fall.</translation>
    </message>
    <message>
        <source>Keep it at least 2 below trend_scope.</source>
        <translation>Keep it at least 2 below trend_scope.</translation>
    </message>
    <message>
        <source>The network module cannot be loaded: %1.</source>
        <translation>The network module cannot be loaded: %1.</translation>
    </message>
    <message>
        <source>Install Aurium again, or train a kind that needs no network, such as svm.</source>
        <translation>Install Aurium again, or train a kind that needs no network, such as svm.</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right ear</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left ear</comment>
        <translation>L</translation>
    </message>
    <message>
        <source>Right ear</source>
        <translation>Right ear</translation>
    </message>
    <message>
        <source>Left ear</source>
        <translation>Left ear</translation>
    </message>
    <message>
        <source>Ear not stated</source>
        <translation>Ear not stated</translation>
    </message>
    <message>
        <source>EEG</source>
        <translation>EEG</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Eye</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Heart</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Other</translation>
    </message>
    <message>
        <source>Task not stated</source>
        <translation>Task not stated</translation>
    </message>
    <message>
        <source>Active oddball</source>
        <translation>Active oddball</translation>
    </message>
    <message>
        <source>Passive oddball</source>
        <translation>Passive oddball</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Not stated</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Female</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Male</translation>
    </message>
    <message>
        <source>ABR</source>
        <translation>ABR</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>No level</source>
        <translation>No level</translation>
    </message>
    <message>
        <source>Tinnitus: %1</source>
        <translation>Tinnitus: %1</translation>
    </message>
    <message>
        <source>Pitch %1 Hz</source>
        <translation>Pitch %1 Hz</translation>
    </message>
    <message>
        <source>THI %1 of 100</source>
        <translation>THI %1 of 100</translation>
    </message>
    <message>
        <source>Annoyance %1 of 10</source>
        <translation>Annoyance %1 of 10</translation>
    </message>
    <message>
        <source>Therapy: %1</source>
        <translation>Therapy: %1</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>not stated</translation>
    </message>
    <message>
        <source>right</source>
        <translation>right</translation>
    </message>
    <message>
        <source>left</source>
        <translation>left</translation>
    </message>
    <message>
        <source>both ears</source>
        <translation>both ears</translation>
    </message>
    <message>
        <source>in the head</source>
        <translation>in the head</translation>
    </message>
    <message>
        <source>none</source>
        <translation>none</translation>
    </message>
    <message>
        <source>This folder holds a cohort sheet that is not simulated.</source>
        <translation>This folder holds a cohort sheet that is not simulated.</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>Choose another folder.</translation>
    </message>
    <message>
        <source>There are too few patients to train on both labels and still test on others.</source>
        <translation>There are too few patients to train on both labels and still test on others.</translation>
    </message>
    <message>
        <source>Each label needs at least two patients, and many more for a useful model.</source>
        <translation>Each label needs at least two patients, and many more for a useful model.</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>This is the database itself.</translation>
    </message>
    <message>
        <source>This is a folder or a working database, and no backup.</source>
        <translation>This is a folder or a working database, and no backup.</translation>
    </message>
    <message>
        <source>Copying the database</source>
        <translation>Copying the database</translation>
    </message>
    <message>
        <source>Checking the backup</source>
        <translation>Checking the backup</translation>
    </message>
    <message>
        <source>There is no backup of that name.</source>
        <translation>There is no backup of that name.</translation>
    </message>
    <message>
        <source>This is no backup, or a damaged one. Nothing was restored.</source>
        <translation>This is no backup, or a damaged one. Nothing was restored.</translation>
    </message>
    <message>
        <source>Choose another one.</source>
        <translation>Choose another one.</translation>
    </message>
    <message>
        <source>Restored %1.</source>
        <translation>Restored %1.</translation>
    </message>
    <message>
        <source>What the database held before is in %1.</source>
        <translation>What the database held before is in %1.</translation>
    </message>
    <message>
        <source>There is no cohort %1.</source>
        <translation>There is no cohort %1.</translation>
    </message>
    <message>
        <source>The cohorts are: %1.</source>
        <translation>The cohorts are: %1.</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>The database is damaged.</translation>
    </message>
    <message>
        <source>Restore it from a backup.</source>
        <translation>Restore it from a backup.</translation>
    </message>
    <message>
        <source>Another program is writing to the database.</source>
        <translation>Another program is writing to the database.</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>Try again when it has finished.</translation>
    </message>
    <message>
        <source>The disk is full, so this change was not stored.</source>
        <translation>The disk is full, so this change was not stored.</translation>
    </message>
    <message>
        <source>Make room on it and try again.</source>
        <translation>Make room on it and try again.</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>The database cannot be used (%1).</translation>
    </message>
    <message>
        <source>Check that the disk has space and that you may write to the file and its folder.</source>
        <translation>Check that the disk has space and that you may write to the file and its folder.</translation>
    </message>
    <message>
        <source>%1 %2 Hz: %3 dB HL</source>
        <translation>%1 %2 Hz: %3 dB HL</translation>
    </message>
    <message>
        <source>The merged record said: %1</source>
        <translation>The merged record said: %1</translation>
    </message>
    <message>
        <source>A record cannot be merged with itself.</source>
        <translation>A record cannot be merged with itself.</translation>
    </message>
    <message>
        <source>Choose another id.</source>
        <translation>Choose another id.</translation>
    </message>
    <message>
        <source>%1 and %2 have different birth dates, and may be two people.</source>
        <translation>%1 and %2 have different birth dates, and may be two people.</translation>
    </message>
    <message>
        <source>If they are one, correct the wrong date first.</source>
        <translation>If they are one, correct the wrong date first.</translation>
    </message>
    <message>
        <source>Also recorded as %1.</source>
        <translation>Also recorded as %1.</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>There is no model %1.</translation>
    </message>
    <message>
        <source>Train one, or import a model file.</source>
        <translation>Train one, or import a model file.</translation>
    </message>
    <message>
        <source>The models are: %1.</source>
        <translation>The models are: %1.</translation>
    </message>
    <message>
        <source>There is a model named %1 already.</source>
        <translation>There is a model named %1 already.</translation>
    </message>
    <message>
        <source>Choose another name, or delete that model first.</source>
        <translation>Choose another name, or delete that model first.</translation>
    </message>
    <message>
        <source>The example cannot be changed.</source>
        <translation>The example cannot be changed.</translation>
    </message>
    <message>
        <source>Give your table a name of its own.</source>
        <translation>Give your table a name of its own.</translation>
    </message>
    <message>
        <source>There is a patient with the id %1 already.</source>
        <translation>There is a patient with the id %1 already.</translation>
    </message>
    <message>
        <source>There is no patient %1.</source>
        <translation>There is no patient %1.</translation>
    </message>
    <message>
        <source>Look up the id in the list of patients, or import their recordings first.</source>
        <translation>Look up the id in the list of patients, or import their recordings first.</translation>
    </message>
    <message>
        <source>A recording is missing or incomplete.</source>
        <translation>A recording is missing or incomplete.</translation>
    </message>
    <message>
        <source>Restore the database from a backup, or import the recording again.</source>
        <translation>Restore the database from a backup, or import the recording again.</translation>
    </message>
    <message>
        <source>This is not an Aurium database.</source>
        <translation>This is not an Aurium database.</translation>
    </message>
    <message>
        <source>Choose another file; this one was left as it is.</source>
        <translation>Choose another file; this one was left as it is.</translation>
    </message>
    <message>
        <source>A score is out of range.</source>
        <translation>A score is out of range.</translation>
    </message>
    <message>
        <source>The THI runs from 0 to 100, and annoyance from 0 to 10.</source>
        <translation>The THI runs from 0 to 100, and annoyance from 0 to 10.</translation>
    </message>
    <message>
        <source>The patient already has a visit on %1.</source>
        <translation>The patient already has a visit on %1.</translation>
    </message>
    <message>
        <source>Choose another day, or edit that visit.</source>
        <translation>Choose another day, or edit that visit.</translation>
    </message>
    <message>
        <source>Copying the cohort</source>
        <translation>Copying the cohort</translation>
    </message>
    <message>
        <source>sbatch has not taken the job: %1.</source>
        <translation>sbatch has not taken the job: %1.</translation>
    </message>
    <message>
        <source>Submit the study again.</source>
        <translation>Submit the study again.</translation>
    </message>
    <message>
        <source>The plan was made by Aurium %1, and this is %2.</source>
        <translation>The plan was made by Aurium %1, and this is %2.</translation>
    </message>
    <message>
        <source>Use one version on both sides.</source>
        <translation>Use one version on both sides.</translation>
    </message>
    <message>
        <source>The comparison models</source>
        <translation>The comparison models</translation>
    </message>
    <message>
        <source>The two ablations</source>
        <translation>The two ablations</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>Batch size</translation>
    </message>
    <message>
        <source>Code size</source>
        <translation>Code size</translation>
    </message>
    <message>
        <source>All kinds across cohorts</source>
        <translation>All kinds across cohorts</translation>
    </message>
    <message>
        <source>Inner steps</source>
        <translation>Inner steps</translation>
    </message>
    <message>
        <source>Rate α</source>
        <translation>Rate α</translation>
    </message>
    <message>
        <source>Rate β</source>
        <translation>Rate β</translation>
    </message>
    <message>
        <source>The SVM without alpha</source>
        <translation>The SVM without alpha</translation>
    </message>
    <message>
        <source>Bands, windows and stimuli</source>
        <translation>Bands, windows and stimuli</translation>
    </message>
    <message>
        <source>EEGNet and the SVM on alpha</source>
        <translation>EEGNet and the SVM on alpha</translation>
    </message>
    <message>
        <source>Five filters against eight</source>
        <translation>Five filters against eight</translation>
    </message>
    <message>
        <source>Liu 2021: ABR models by level</source>
        <translation>Liu 2021: ABR models by level</translation>
    </message>
    <message>
        <source>Li 2022: ABR across cohorts</source>
        <translation>Li 2022: ABR across cohorts</translation>
    </message>
    <message>
        <source>Hong 2023: oddball EEG by band</source>
        <translation>Hong 2023: oddball EEG by band</translation>
    </message>
    <message>
        <source>Allgaier 2021: resting EEG</source>
        <translation>Allgaier 2021: resting EEG</translation>
    </message>
    <message>
        <source>There is no preset %1.</source>
        <translation>There is no preset %1.</translation>
    </message>
    <message>
        <source>The presets are liu, li, hong and allgaier.</source>
        <translation>The presets are liu, li, hong and allgaier.</translation>
    </message>
    <message>
        <source>Li&apos;s study tests on a second cohort.</source>
        <translation>Li&apos;s study tests on a second cohort.</translation>
    </message>
    <message>
        <source>Name a test cohort.</source>
        <translation>Name a test cohort.</translation>
    </message>
    <message>
        <source>The setting %1 has several values.</source>
        <translation>The setting %1 has several values.</translation>
    </message>
    <message>
        <source>Move it into the grid.</source>
        <translation>Move it into the grid.</translation>
    </message>
    <message>
        <source>The study has more than %L1 cells.</source>
        <translation>The study has more than %L1 cells.</translation>
    </message>
    <message>
        <source>Make its grids smaller.</source>
        <translation>Make its grids smaller.</translation>
    </message>
    <message>
        <source>A study, and each of its parts, is a JSON object.</source>
        <translation>A study, and each of its parts, is a JSON object.</translation>
    </message>
    <message>
        <source>Its keys are: %1.</source>
        <translation>Its keys are: %1.</translation>
    </message>
    <message>
        <source>There is no key %1.</source>
        <translation>There is no key %1.</translation>
    </message>
    <message>
        <source>%1 is missing, or holds no words or numbers.</source>
        <translation>%1 is missing, or holds no words or numbers.</translation>
    </message>
    <message>
        <source>Give it a list such as %1.</source>
        <translation>Give it a list such as %1.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 is out of range.</translation>
    </message>
    <message>
        <source>%1 has no setting %2.</source>
        <translation>%1 has no setting %2.</translation>
    </message>
    <message>
        <source>The JSON is nested too deeply for a study.</source>
        <translation>The JSON is nested too deeply for a study.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Check that it is the right file.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>This is not valid JSON: %1.</translation>
    </message>
    <message>
        <source>Check its commas, brackets and quotation marks.</source>
        <translation>Check its commas, brackets and quotation marks.</translation>
    </message>
    <message>
        <source>The copy of the cohort is damaged.</source>
        <translation>The copy of the cohort is damaged.</translation>
    </message>
    <message>
        <source>Delete its folder, and submit the study again.</source>
        <translation>Delete its folder, and submit the study again.</translation>
    </message>
    <message>
        <source>Loading the cohort</source>
        <translation>Loading the cohort</translation>
    </message>
    <message>
        <source>Cell %1 of %2</source>
        <translation>Cell %1 of %2</translation>
    </message>
    <message>
        <source>The folder holds no finished cell of this study, for the cohorts as they are now.</source>
        <translation>The folder holds no finished cell of this study, for the cohorts as they are now.</translation>
    </message>
    <message>
        <source>Wait for the cluster, or check the folder and the study&apos;s settings.</source>
        <translation>Wait for the cluster, or check the folder and the study&apos;s settings.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All cells</source>
        <translation>All cells</translation>
    </message>
    <message>
        <source>AUC
recordings</source>
        <translation>AUC
recordings</translation>
    </message>
    <message>
        <source>AUC
samples</source>
        <translation>AUC
samples</translation>
    </message>
    <message>
        <source>Accuracy
samples</source>
        <translation>Accuracy
samples</translation>
    </message>
    <message>
        <source>Weighted F1
samples</source>
        <translation>Weighted F1
samples</translation>
    </message>
    <message>
        <source>AUC
right ears</source>
        <translation>AUC
right ears</translation>
    </message>
    <message>
        <source>AUC
left ears</source>
        <translation>AUC
left ears</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Cell</translation>
    </message>
    <message>
        <source>Against the best
Δ AUC, p</source>
        <translation>Against the best
Δ AUC, p</translation>
    </message>
    <message>
        <source>not computed</source>
        <translation>not computed</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>failed</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Failed (%1): %2</source>
        <translation>Failed (%1): %2</translation>
    </message>
    <message>
        <source>No trace at %1 dB has the label %2.</source>
        <translation>No trace at %1 dB has the label %2.</translation>
    </message>
    <message>
        <source>Set a level that both labels have, or level=all.</source>
        <translation>Set a level that both labels have, or level=all.</translation>
    </message>
    <message>
        <source>Its traces run from %1 to %2 ms, which leaves too little of the window from %3 to %4 ms.</source>
        <translation>Its traces run from %1 to %2 ms, which leaves too little of the window from %3 to %4 ms.</translation>
    </message>
    <message>
        <source>Clear its label, or set another window of at least %1 ms.</source>
        <translation>Clear its label, or set another window of at least %1 ms.</translation>
    </message>
    <message>
        <source>Right ears</source>
        <translation>Right ears</translation>
    </message>
    <message>
        <source>Left ears</source>
        <translation>Left ears</translation>
    </message>
    <message>
        <source>Both ears</source>
        <translation>Both ears</translation>
    </message>
    <message>
        <source>AUC</source>
        <translation>AUC</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Accuracy</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivity</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Specificity</translation>
    </message>
    <message>
        <source>Positive predictive value</source>
        <translation>Positive predictive value</translation>
    </message>
    <message>
        <source>Negative predictive value</source>
        <translation>Negative predictive value</translation>
    </message>
    <message>
        <source>F1 of %1</source>
        <translation>F1 of %1</translation>
    </message>
    <message>
        <source>F1, macro</source>
        <translation>F1, macro</translation>
    </message>
    <message>
        <source>F1, weighted</source>
        <translation>F1, weighted</translation>
    </message>
    <message>
        <source>Brier score</source>
        <translation>Brier score</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Cases</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Fold</translation>
    </message>
    <message>
        <source>Test patients</source>
        <translation>Test patients</translation>
    </message>
    <message>
        <source>%1: AUC</source>
        <translation>%1: AUC</translation>
    </message>
    <message>
        <source>Recordings: AUC</source>
        <translation>Recordings: AUC</translation>
    </message>
    <message>
        <source>Chosen on validation patients</source>
        <translation>Chosen on validation patients</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Group</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patients</translation>
    </message>
    <message>
        <source>Age %1 and over</source>
        <translation>Age %1 and over</translation>
    </message>
    <message>
        <source>Age %1 to %2</source>
        <translation>Age %1 to %2</translation>
    </message>
    <message>
        <source>%1: %2, %3, %4.</source>
        <translation>%1: %2, %3, %4.</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Task: %1. Trials: %2, %3 to %4 ms. Band: %5.</source>
        <translation>Task: %1. Trials: %2, %3 to %4 ms. Band: %5.</translation>
    </message>
    <message>
        <source>%1 without %2</source>
        <translation>%1 without %2</translation>
    </message>
    <message>
        <source>Stimulus: %1. Levels: %2.</source>
        <translation>Stimulus: %1. Levels: %2.</translation>
    </message>
    <message>
        <source>Cleaning: %1. Each trial has %2 samples at %3 Hz, less its baseline, of these channels: %4.</source>
        <translation>Cleaning: %1. Each trial has %2 samples at %3 Hz, less its baseline, of these channels: %4.</translation>
    </message>
    <message>
        <source>Each trace is cut to the span from %1 to %2 ms, resampled to %3 points, and has its mean removed.</source>
        <translation>Each trace is cut to the span from %1 to %2 ms, resampled to %3 points, and has its mean removed.</translation>
    </message>
    <message>
        <source>%1. It chose: %2.</source>
        <translation>%1. It chose: %2.</translation>
    </message>
    <message>
        <source>%1, with %L2 parameters.</source>
        <translation>%1, with %L2 parameters.</translation>
    </message>
    <message>
        <source>Tested on another cohort, %1.</source>
        <translation>Tested on another cohort, %1.</translation>
    </message>
    <message>
        <source>30% of the patients were held out for the test.</source>
        <translation>30% of the patients were held out for the test.</translation>
    </message>
    <message>
        <source>Each of %1 pairs of patients was left out in turn.</source>
        <translation>Each of %1 pairs of patients was left out in turn.</translation>
    </message>
    <message>
        <source>%1 stratified folds of whole patients.</source>
        <translation>%1 stratified folds of whole patients.</translation>
    </message>
    <message>
        <source>Its data is simulated, so these figures say nothing about real patients.</source>
        <translation>Its data is simulated, so these figures say nothing about real patients.</translation>
    </message>
    <message>
        <source>Neither label is tinnitus, so a result says only which of the two is likelier.</source>
        <translation>Neither label is tinnitus, so a result says only which of the two is likelier.</translation>
    </message>
    <message>
        <source>Intended use</source>
        <translation>Intended use</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by a patient&apos;s EEG, beside a clinician&apos;s own reading.</source>
        <translation>Research: to tell %1 from %2 by a patient&apos;s EEG, beside a clinician&apos;s own reading.</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by one ear&apos;s brainstem response, beside a clinician&apos;s own reading.</source>
        <translation>Research: to tell %1 from %2 by one ear&apos;s brainstem response, beside a clinician&apos;s own reading.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Method</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Conditions</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>Preprocessing</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Settings</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validation</translation>
    </message>
    <message>
        <source>No model saw its test patients.</source>
        <translation>No model saw its test patients.</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Performance</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limits</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>Trained</translation>
    </message>
    <message>
        <source>On %1, with Aurium %2.</source>
        <translation>On %1, with Aurium %2.</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Checked</translation>
    </message>
    <message>
        <source>Cohort audit</source>
        <translation>Cohort audit</translation>
    </message>
    <message>
        <source>Against %1, %2, on %3: %4 per recording, sensitivity %5, specificity %6.</source>
        <translation>Against %1, %2, on %3: %4 per recording, sensitivity %5, specificity %6.</translation>
    </message>
    <message>
        <source>AUC of right ears %1, of left ears %2, of both %3.</source>
        <translation>AUC of right ears %1, of left ears %2, of both %3.</translation>
    </message>
    <message>
        <source>%1 of %2 verdicts were inconclusive.</source>
        <translation>%1 of %2 verdicts were inconclusive.</translation>
    </message>
    <message>
        <source>No signal is stored twice, and nothing that was checked beside the brain&apos;s signal tells the labels apart.</source>
        <translation>No signal is stored twice, and nothing that was checked beside the brain&apos;s signal tells the labels apart.</translation>
    </message>
    <message>
        <source>AUC %1 (95% interval %2 to %3)</source>
        <translation>AUC %1 (95% interval %2 to %3)</translation>
    </message>
    <message>
        <source>AUC %1 (too few test patients for an interval)</source>
        <translation>AUC %1 (too few test patients for an interval)</translation>
    </message>
    <message>
        <source>Not shown to be better than chance</source>
        <translation>Not shown to be better than chance</translation>
    </message>
    <message>
        <source>Better than chance</source>
        <translation>Better than chance</translation>
    </message>
    <message>
        <source>Not better than chance</source>
        <translation>Not better than chance</translation>
    </message>
    <message>
        <source>Per recording: %1, sensitivity %2, specificity %3. %4: AUC %5.</source>
        <translation>Per recording: %1, sensitivity %2, specificity %3. %4: AUC %5.</translation>
    </message>
    <message>
        <source>Per trial</source>
        <translation>Per trial</translation>
    </message>
    <message>
        <source>Per trace</source>
        <translation>Per trace</translation>
    </message>
    <message>
        <source>The folds&apos; AUCs have mean %1 and SD %2; Wilcoxon&apos;s test against 0.5 gives p = %3.</source>
        <translation>The folds&apos; AUCs have mean %1 and SD %2; Wilcoxon&apos;s test against 0.5 gives p = %3.</translation>
    </message>
    <message>
        <source>Over %1 runs the recording AUC has mean %2 and SD %3.</source>
        <translation>Over %1 runs the recording AUC has mean %2 and SD %3.</translation>
    </message>
    <message>
        <source>Against %1 runs with shuffled labels, p = %2.</source>
        <translation>Against %1 runs with shuffled labels, p = %2.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Trials</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Traces</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulated data</translation>
    </message>
    <message>
        <source>Aurium is research software, not a certified medical device.</source>
        <translation>Aurium is research software, not a certified medical device.</translation>
    </message>
    <message>
        <source>The translations are model-made, and no clinician has checked them.</source>
        <translation>The translations are model-made, and no clinician has checked them.</translation>
    </message>
    <message>
        <source>The same signal is stored under %1 patients: %2. They are treated as one, and share a fold.</source>
        <translation>The same signal is stored under %1 patients: %2. They are treated as one, and share a fold.</translation>
    </message>
    <message>
        <source>The cohort %1 holds %2, and %3 is to learn from %4.</source>
        <translation>The cohort %1 holds %2, and %3 is to learn from %4.</translation>
    </message>
    <message>
        <source>The kinds for %1 are: %2.</source>
        <translation>The kinds for %1 are: %2.</translation>
    </message>
    <message>
        <source>No recording in the cohort %1 has a label.</source>
        <translation>No recording in the cohort %1 has a label.</translation>
    </message>
    <message>
        <source>Import a sheet with a label column, or give labels on the Models page.</source>
        <translation>Import a sheet with a label column, or give labels on the Models page.</translation>
    </message>
    <message>
        <source>A model tells two labels apart, but the recordings have these: %1.</source>
        <translation>A model tells two labels apart, but the recordings have these: %1.</translation>
    </message>
    <message>
        <source>The label %1 could not be told from the verdict of that name.</source>
        <translation>The label %1 could not be told from the verdict of that name.</translation>
    </message>
    <message>
        <source>Rename it.</source>
        <translation>Rename it.</translation>
    </message>
    <message>
        <source>No recording has the label %1. The labels are: %2.</source>
        <translation>No recording has the label %1. The labels are: %2.</translation>
    </message>
    <message>
        <source>Name one of them as the positive label (--positive).</source>
        <translation>Name one of them as the positive label (--positive).</translation>
    </message>
    <message>
        <source>The test patient %1 has the same signal as %2 in the training cohort.</source>
        <translation>The test patient %1 has the same signal as %2 in the training cohort.</translation>
    </message>
    <message>
        <source>Clear the labels of one of them, so that the test is on unseen patients.</source>
        <translation>Clear the labels of one of them, so that the test is on unseen patients.</translation>
    </message>
    <message>
        <source>The patient %1 is in both cohorts.</source>
        <translation>The patient %1 is in both cohorts.</translation>
    </message>
    <message>
        <source>Clear their labels in one of them, so that the test is on unseen patients.</source>
        <translation>Clear their labels in one of them, so that the test is on unseen patients.</translation>
    </message>
    <message>
        <source>No trial is left of a label, or of the test cohort.</source>
        <translation>No trial is left of a label, or of the test cohort.</translation>
    </message>
    <message>
        <source>Check the events, the task and the unit, or set clean=autoreject or clean=none.</source>
        <translation>Check the events, the task and the unit, or set clean=autoreject or clean=none.</translation>
    </message>
    <message>
        <source>No recording has the task %1.</source>
        <translation>No recording has the task %1.</translation>
    </message>
    <message>
        <source>Name the task in the cohort sheet or in the EEG tab, or set task=any.</source>
        <translation>Name the task in the cohort sheet or in the EEG tab, or set task=any.</translation>
    </message>
    <message>
        <source>Left out, for it has no events of the kind %1.</source>
        <translation>Left out, for it has no events of the kind %1.</translation>
    </message>
    <message>
        <source>No recording has events of the kind %1.</source>
        <translation>No recording has events of the kind %1.</translation>
    </message>
    <message>
        <source>Set events=none for plain epochs, or to some of the codes: %1.</source>
        <translation>Set events=none for plain epochs, or to some of the codes: %1.</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, and do not hold the window %3.</source>
        <translation>The trials run from %1 to %2 ms, and do not hold the window %3.</translation>
    </message>
    <message>
        <source>Set a window within that span.</source>
        <translation>Set a window within that span.</translation>
    </message>
    <message>
        <source>Not every recording has %1, so %2 is used.</source>
        <translation>Not every recording has %1, so %2 is used.</translation>
    </message>
    <message>
        <source>Not every recording has the channels %1.</source>
        <translation>Not every recording has the channels %1.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Choose from: %1.</translation>
    </message>
    <message>
        <source>Left out, for none of its trials is whole and clean.</source>
        <translation>Left out, for none of its trials is whole and clean.</translation>
    </message>
    <message>
        <source>Flat or clipped: %1.</source>
        <translation>Flat or clipped: %1.</translation>
    </message>
    <message>
        <source>Of %1 trials, %2 are whole and clean.</source>
        <translation>Of %1 trials, %2 are whole and clean.</translation>
    </message>
    <message>
        <source>The model&apos;s %1 folds would take %2, and a model file holds %3.</source>
        <translation>The model&apos;s %1 folds would take %2, and a model file holds %3.</translation>
    </message>
    <message>
        <source>Use fewer folds, a lower rate or a smaller network.</source>
        <translation>Use fewer folds, a lower rate or a smaller network.</translation>
    </message>
    <message>
        <source>This training needs about %1 of memory, and %2 are free.</source>
        <translation>This training needs about %1 of memory, and %2 are free.</translation>
    </message>
    <message>
        <source>Set a lower rate, a shorter window, fewer channels or fewer folds, or close other programs.</source>
        <translation>Set a lower rate, a shorter window, fewer channels or fewer folds, or close other programs.</translation>
    </message>
    <message>
        <source>There are only %1 patients, and so as many folds.</source>
        <translation>There are only %1 patients, and so as many folds.</translation>
    </message>
    <message>
        <source>Too few patients were left for validation, so the default settings were kept.</source>
        <translation>Too few patients were left for validation, so the default settings were kept.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Training, run %1 of %2</source>
        <translation>Training, run %1 of %2</translation>
    </message>
    <message>
        <source>Preparing the signals</source>
        <translation>Preparing the signals</translation>
    </message>
    <message>
        <source>The model was trained on the patient %1.</source>
        <translation>The model was trained on the patient %1.</translation>
    </message>
    <message>
        <source>Clear their labels in this cohort, so that the check is on unseen patients.</source>
        <translation>Clear their labels in this cohort, so that the check is on unseen patients.</translation>
    </message>
    <message>
        <source>The cohort %1 has no %2 of both %3 and %4 that the model can read.</source>
        <translation>The cohort %1 has no %2 of both %3 and %4 that the model can read.</translation>
    </message>
    <message>
        <source>This safetensors file was not written by Aurium.</source>
        <translation>This safetensors file was not written by Aurium.</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported.</source>
        <translation>Choose a file that Aurium has exported.</translation>
    </message>
    <message>
        <source>This model was saved by a newer version of Aurium.</source>
        <translation>This model was saved by a newer version of Aurium.</translation>
    </message>
    <message>
        <source>Update Aurium to use it.</source>
        <translation>Update Aurium to use it.</translation>
    </message>
    <message>
        <source>The model is damaged or has been altered.</source>
        <translation>The model is damaged or has been altered.</translation>
    </message>
    <message>
        <source>Export or copy it again.</source>
        <translation>Export or copy it again.</translation>
    </message>
    <message>
        <source>The model is not better than chance: the 95% interval of its AUC runs from %1 to %2.</source>
        <translation>The model is not better than chance: the 95% interval of its AUC runs from %1 to %2.</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: it was tested on too few patients.</source>
        <translation>The model has not been shown to be better than chance: it was tested on too few patients.</translation>
    </message>
    <message>
        <source>The model was trained on simulated data, and this recording is real.</source>
        <translation>The model was trained on simulated data, and this recording is real.</translation>
    </message>
    <message>
        <source>The probability lies between %1 and %2, too near to even odds.</source>
        <translation>The probability lies between %1 and %2, too near to even odds.</translation>
    </message>
    <message>
        <source>The signal is flat in: %1.</source>
        <translation>The signal is flat in: %1.</translation>
    </message>
    <message>
        <source>The signal is clipped in: %1.</source>
        <translation>The signal is clipped in: %1.</translation>
    </message>
    <message>
        <source>Fewer than %2 sweeps were averaged in: %1.</source>
        <translation>Fewer than %2 sweeps were averaged in: %1.</translation>
    </message>
    <message>
        <source>The stimulus (%1) is not one that the model was trained on (%2).</source>
        <translation>The stimulus (%1) is not one that the model was trained on (%2).</translation>
    </message>
    <message>
        <source>No trace is at a level that the model was trained on (%2 dB). The nearest is %1 dB.</source>
        <translation>No trace is at a level that the model was trained on (%2 dB). The nearest is %1 dB.</translation>
    </message>
    <message>
        <source>The level is not stated, and the model knows only %1 dB.</source>
        <translation>The level is not stated, and the model knows only %1 dB.</translation>
    </message>
    <message>
        <source>No trace covers the span that the model needs, %1 to %2 ms.</source>
        <translation>No trace covers the span that the model needs, %1 to %2 ms.</translation>
    </message>
    <message>
        <source>The waveform is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>The waveform is unlike the training data: its distance is %1, and the limit is %2.</translation>
    </message>
    <message>
        <source>The amplitude of %1 µV (RMS) is unlike the training data, %2 to %3 µV. Check the unit.</source>
        <translation>The amplitude of %1 µV (RMS) is unlike the training data, %2 to %3 µV. Check the unit.</translation>
    </message>
    <message>
        <source>The model was trained on this patient, and has no fold that never saw them.</source>
        <translation>The model was trained on this patient, and has no fold that never saw them.</translation>
    </message>
    <message>
        <source>This patient is in the model&apos;s training cohort, so only the fold that never saw them was used.</source>
        <translation>This patient is in the model&apos;s training cohort, so only the fold that never saw them was used.</translation>
    </message>
    <message>
        <source>The stimulus is not stated. The model was trained on: %1.</source>
        <translation>The stimulus is not stated. The model was trained on: %1.</translation>
    </message>
    <message>
        <source>Left out as too short for the model: %1.</source>
        <translation>Left out as too short for the model: %1.</translation>
    </message>
    <message>
        <source>The recording lacks channels that the model needs: %1.</source>
        <translation>The recording lacks channels that the model needs: %1.</translation>
    </message>
    <message>
        <source>The model reads trials around %1, and the recording has none. Name them in the EEG tab.</source>
        <translation>The model reads trials around %1, and the recording has none. Name them in the EEG tab.</translation>
    </message>
    <message>
        <source>The task (%1) is not one that the model was trained on (%2).</source>
        <translation>The task (%1) is not one that the model was trained on (%2).</translation>
    </message>
    <message>
        <source>The task is not stated. The model was trained on: %1.</source>
        <translation>The task is not stated. The model was trained on: %1.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low for the model&apos;s band, which needs %2 Hz.</source>
        <translation>The rate of %1 Hz is too low for the model&apos;s band, which needs %2 Hz.</translation>
    </message>
    <message>
        <source>Only %1 of %2 trials are whole and clean, and a result needs %3.</source>
        <translation>Only %1 of %2 trials are whole and clean, and a result needs %3.</translation>
    </message>
    <message>
        <source>Checked against the cohort %1, the model was not shown to be better than chance (AUC %2).</source>
        <translation>Checked against the cohort %1, the model was not shown to be better than chance (AUC %2).</translation>
    </message>
    <message>
        <source>%1 patients have the same signal as another. Those who do are treated as one, and share a fold.</source>
        <translation>%1 patients have the same signal as another. Those who do are treated as one, and share a fold.</translation>
    </message>
    <message>
        <source>There are too few patients: with %1, and so under %2, any figure may be luck.</source>
        <translation>There are too few patients: with %1, and so under %2, any figure may be luck.</translation>
    </message>
    <message>
        <source>There are too few patients with the label %2: only %1.</source>
        <translation>There are too few patients with the label %2: only %1.</translation>
    </message>
    <message>
        <source>Only one patient has the label %1, so a model would learn that person and not the label.</source>
        <translation>Only one patient has the label %1, so a model would learn that person and not the label.</translation>
    </message>
    <message>
        <source>Mains hum at 50 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>Mains hum at 50 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</translation>
    </message>
    <message>
        <source>Mains hum at 60 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>Mains hum at 60 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</translation>
    </message>
    <message>
        <source>Mains hum at 50 or 60 Hz, or another wave as slow, tells the labels apart, with an AUC of %1. Median share of the power: %2.</source>
        <translation>Mains hum at 50 or 60 Hz, or another wave as slow, tells the labels apart, with an AUC of %1. Median share of the power: %2.</translation>
    </message>
    <message>
        <source>The amplitude scale tells the labels apart, with an AUC of %1. Median SD in µV: %2.</source>
        <translation>The amplitude scale tells the labels apart, with an AUC of %1. Median SD in µV: %2.</translation>
    </message>
    <message>
        <source>The sampling rate tells the labels apart, with an AUC of %1. Median in Hz: %2.</source>
        <translation>The sampling rate tells the labels apart, with an AUC of %1. Median in Hz: %2.</translation>
    </message>
    <message>
        <source>The duration of the recordings tells the labels apart, with an AUC of %1. Median in s: %2.</source>
        <translation>The duration of the recordings tells the labels apart, with an AUC of %1. Median in s: %2.</translation>
    </message>
    <message>
        <source>The file format tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>The file format tells the labels apart, with an AUC of %1. Share of %3: %2.</translation>
    </message>
    <message>
        <source>Age tells the labels apart, with an AUC of %1. Median in years: %2.</source>
        <translation>Age tells the labels apart, with an AUC of %1. Median in years: %2.</translation>
    </message>
    <message>
        <source>Sex tells the labels apart, with an AUC of %1. Share of women: %2.</source>
        <translation>Sex tells the labels apart, with an AUC of %1. Share of women: %2.</translation>
    </message>
    <message>
        <source>EEG, both ears</source>
        <translation>EEG, both ears</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <translation>inconclusive</translation>
    </message>
    <message>
        <source>No probability could be computed.</source>
        <translation>No probability could be computed.</translation>
    </message>
    <message>
        <source>Probability of %1: %2, from %3.</source>
        <translation>Probability of %1: %2, from %3.</translation>
    </message>
    <message>
        <source>Taken singly, %1 of %2 trials lean to %3, and their middle half lies from %4 to %5.</source>
        <translation>Taken singly, %1 of %2 trials lean to %3, and their middle half lies from %4 to %5.</translation>
    </message>
    <message>
        <source>%1 to %2 ms</source>
        <translation>%1 to %2 ms</translation>
    </message>
    <message>
        <source>%1 moved the score most, towards %2.</source>
        <translation>%1 moved the score most, towards %2.</translation>
    </message>
    <message>
        <source>Green parts raised the score towards %1 and violet ones lowered it, against the cohort&apos;s typical signal (dashed). This describes the model, and proves no cause.</source>
        <translation>Green parts raised the score towards %1 and violet ones lowered it, against the cohort&apos;s typical signal (dashed). This describes the model, and proves no cause.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR.</source>
        <translation>The cohort %1 holds no ABR.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR with the label %2.</source>
        <translation>The cohort %1 holds no ABR with the label %2.</translation>
    </message>
    <message>
        <source>Choose another cohort or label.</source>
        <translation>Choose another cohort or label.</translation>
    </message>
    <message>
        <source>At no level do %1 patients have a wave.</source>
        <translation>At no level do %1 patients have a wave.</translation>
    </message>
    <message>
        <source>Choose a larger cohort.</source>
        <translation>Choose a larger cohort.</translation>
    </message>
    <message>
        <source>Wrote %1 of %2 to %3.</source>
        <translation>Wrote %1 of %2 to %3.</translation>
    </message>
    <message>
        <source>There is something of that name already.</source>
        <translation>There is something of that name already.</translation>
    </message>
    <message>
        <source>Choose a new or an empty folder.</source>
        <translation>Choose a new or an empty folder.</translation>
    </message>
    <message>
        <source>The key would be handed over with the cohort.</source>
        <translation>The key would be handed over with the cohort.</translation>
    </message>
    <message>
        <source>Save it outside the folder.</source>
        <translation>Save it outside the folder.</translation>
    </message>
    <message>
        <source>Writing the cohort</source>
        <translation>Writing the cohort</translation>
    </message>
    <message>
        <source>A recording whose traces differ in their times was written as several tables.</source>
        <translation>A recording whose traces differ in their times was written as several tables.</translation>
    </message>
    <message>
        <source>values in %1</source>
        <translation>values in %1</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 as %2</translation>
    </message>
    <message>
        <source>%1 is no level of sound.</source>
        <translation>%1 is no level of sound.</translation>
    </message>
    <message>
        <source>stimulus %1</source>
        <translation>stimulus %1</translation>
    </message>
    <message>
        <source>With the stimulus at %1 ms, no response is left in the trace.</source>
        <translation>With the stimulus at %1 ms, no response is left in the trace.</translation>
    </message>
    <message>
        <source>Check the time of the stimulus.</source>
        <translation>Check the time of the stimulus.</translation>
    </message>
    <message>
        <source>stimulus at %1 ms</source>
        <translation>stimulus at %1 ms</translation>
    </message>
    <message>
        <source>Set at import for %1: %2.</source>
        <translation>Set at import for %1: %2.</translation>
    </message>
    <message>
        <source>Set at import: %1.</source>
        <translation>Set at import: %1.</translation>
    </message>
    <message>
        <source>There is no event %1.</source>
        <translation>There is no event %1.</translation>
    </message>
    <message>
        <source>The recording has no events at all; check its marker file or trigger channel.</source>
        <translation>The recording has no events at all; check its marker file or trigger channel.</translation>
    </message>
    <message>
        <source>Its codes are: %1.</source>
        <translation>Its codes are: %1.</translation>
    </message>
    <message>
        <source>%1 is named as both target and standard.</source>
        <translation>%1 is named as both target and standard.</translation>
    </message>
    <message>
        <source>Give each its own code.</source>
        <translation>Give each its own code.</translation>
    </message>
    <message>
        <source>Demonstration EEG</source>
        <translation>Demonstration EEG</translation>
    </message>
    <message>
        <source>Sound therapy</source>
        <translation>Sound therapy</translation>
    </message>
    <message>
        <source>No temporary folder could be made (%1).</source>
        <translation>No temporary folder could be made (%1).</translation>
    </message>
    <message>
        <source>Check that the disk has space.</source>
        <translation>Check that the disk has space.</translation>
    </message>
    <message>
        <source>Simulating patients</source>
        <translation>Simulating patients</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Demonstration</translation>
    </message>
    <message>
        <source>Demonstration model</source>
        <translation>Demonstration model</translation>
    </message>
    <message>
        <source>Computing results</source>
        <translation>Computing results</translation>
    </message>
    <message>
        <source>The model reads %1, and this visit of %2 has none.</source>
        <translation>The model reads %1, and this visit of %2 has none.</translation>
    </message>
    <message>
        <source>Import one, or choose another model or visit.</source>
        <translation>Import one, or choose another model or visit.</translation>
    </message>
    <message>
        <source>Every trace of this visit has been left out.</source>
        <translation>Every trace of this visit has been left out.</translation>
    </message>
    <message>
        <source>Take some back in, in the ABR tab.</source>
        <translation>Take some back in, in the ABR tab.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no labelled EEG of this task.</source>
        <translation>The cohort %1 holds no labelled EEG of this task.</translation>
    </message>
    <message>
        <source>Choose another cohort or task.</source>
        <translation>Choose another cohort or task.</translation>
    </message>
    <message>
        <source>Groups are compared in twos. Edit the labels on the Models page.</source>
        <translation>Groups are compared in twos. Edit the labels on the Models page.</translation>
    </message>
    <message>
        <source>U = %1, p = %2</source>
        <translation>U = %1, p = %2</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>not measured</translation>
    </message>
    <message>
        <source>%1: %2 and %3.</source>
        <translation>%1: %2 and %3.</translation>
    </message>
    <message>
        <source>%1: mean (SD)</source>
        <translation>%1: mean (SD)</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Measure</translation>
    </message>
    <message>
        <source>Mann-Whitney</source>
        <translation>Mann-Whitney</translation>
    </message>
    <message>
        <source>Some patients are in both groups, which the Mann-Whitney test does not allow for.</source>
        <translation>Some patients are in both groups, which the Mann-Whitney test does not allow for.</translation>
    </message>
    <message>
        <source>Patient %1 of %2</source>
        <translation>Patient %1 of %2</translation>
    </message>
    <message>
        <source>%1 has no trial left, and so no measures.</source>
        <translation>%1 has no trial left, and so no measures.</translation>
    </message>
    <message>
        <source>The p values are not corrected for the number of measures.</source>
        <translation>The p values are not corrected for the number of measures.</translation>
    </message>
    <message>
        <source>Oddball</source>
        <translation>Oddball</translation>
    </message>
    <message>
        <source>Continuous EEG</source>
        <translation>Continuous EEG</translation>
    </message>
    <message>
        <source>%1 with targets</source>
        <translation>%1 with targets</translation>
    </message>
    <message>
        <source>%1 with no target</source>
        <translation>%1 with no target</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Reading the files</translation>
    </message>
    <message>
        <source>This is an ABR, not an EEG.</source>
        <translation>This is an ABR, not an EEG.</translation>
    </message>
    <message>
        <source>Choose an EEG recording.</source>
        <translation>Choose an EEG recording.</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analysing</translation>
    </message>
    <message>
        <source>Every target&apos;s trial reaches past an end of the recording or of its segment.</source>
        <translation>Every target&apos;s trial reaches past an end of the recording or of its segment.</translation>
    </message>
    <message>
        <source>Export it uncut, or with a Time 0 marker at each segment&apos;s stimulus.</source>
        <translation>Export it uncut, or with a Time 0 marker at each segment&apos;s stimulus.</translation>
    </message>
    <message>
        <source>No target trial is left. %1</source>
        <translation>No target trial is left. %1</translation>
    </message>
    <message>
        <source>Check the unit, or try --clean autoreject or --clean none.</source>
        <translation>Check the unit, or try --clean autoreject or --clean none.</translation>
    </message>
    <message>
        <source>These backups hold the patient:</source>
        <translation>These backups hold the patient:</translation>
    </message>
    <message>
        <source>These backups could not be checked:</source>
        <translation>These backups could not be checked:</translation>
    </message>
    <message>
        <source>No saved model and no known backup holds their data.</source>
        <translation>No saved model and no known backup holds their data.</translation>
    </message>
    <message>
        <source>Reports and other files that were exported are not tracked.</source>
        <translation>Reports and other files that were exported are not tracked.</translation>
    </message>
    <message>
        <source>Erasing the patient</source>
        <translation>Erasing the patient</translation>
    </message>
    <message>
        <source>The file has changed since it was first read. Nothing was stored.</source>
        <translation>The file has changed since it was first read. Nothing was stored.</translation>
    </message>
    <message>
        <source>Import it again.</source>
        <translation>Import it again.</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>Nothing was stored.</translation>
    </message>
    <message>
        <source>Storing the recordings</source>
        <translation>Storing the recordings</translation>
    </message>
    <message>
        <source>Skipped, because the patient has this signal already.</source>
        <translation>Skipped, because the patient has this signal already.</translation>
    </message>
    <message>
        <source>The label was changed from %1 to %2.</source>
        <translation>The label was changed from %1 to %2.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Left out: %1</translation>
    </message>
    <message>
        <source>Its path has no part %1.</source>
        <translation>Its path has no part %1.</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>It has: %1.</translation>
    </message>
    <message>
        <source>Folder %1</source>
        <translation>Folder %1</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>File name</translation>
    </message>
    <message>
        <source>Part %1 of the name</source>
        <translation>Part %1 of the name</translation>
    </message>
    <message>
        <source>Folders and name</source>
        <translation>Folders and name</translation>
    </message>
    <message>
        <source>The sheet says %1, and was followed, though the file says otherwise.</source>
        <translation>The sheet says %1, and was followed, though the file says otherwise.</translation>
    </message>
    <message>
        <source>The sheet says %1, so the file&apos;s other traces are not in this recording.</source>
        <translation>The sheet says %1, so the file&apos;s other traces are not in this recording.</translation>
    </message>
    <message>
        <source>%1: It lacks the columns patient and file, and was passed over.</source>
        <translation>%1: It lacks the columns patient and file, and was passed over.</translation>
    </message>
    <message>
        <source>%1: A sheet names its own patients, so the one given does not apply to it.</source>
        <translation>%1: A sheet names its own patients, so the one given does not apply to it.</translation>
    </message>
    <message>
        <source>Row %1 gives the same signal of the same patient another label.</source>
        <translation>Row %1 gives the same signal of the same patient another label.</translation>
    </message>
    <message>
        <source>Keep one of the rows, or tell them apart by an ear or level column.</source>
        <translation>Keep one of the rows, or tell them apart by an ear or level column.</translation>
    </message>
    <message>
        <source>The id %1 occurs under several folders or labels. If those are different people, take the ids from folders and name together (--patient-from path).</source>
        <translation>The id %1 occurs under several folders or labels. If those are different people, take the ids from folders and name together (--patient-from path).</translation>
    </message>
    <message>
        <source>No patient was given, so each file&apos;s own identifier or name is taken as the id.</source>
        <translation>No patient was given, so each file&apos;s own identifier or name is taken as the id.</translation>
    </message>
    <message>
        <source>The task and the event codes are taken from the last file like this.</source>
        <translation>The task and the event codes are taken from the last file like this.</translation>
    </message>
    <message>
        <source>No cohort was named, so the labels go into the cohort %1.</source>
        <translation>No cohort was named, so the labels go into the cohort %1.</translation>
    </message>
    <message>
        <source>Labels are kept only in a cohort, and none is named.</source>
        <translation>Labels are kept only in a cohort, and none is named.</translation>
    </message>
    <message>
        <source>The folder holds more than %L1 files.</source>
        <translation>The folder holds more than %L1 files.</translation>
    </message>
    <message>
        <source>Choose a smaller folder.</source>
        <translation>Choose a smaller folder.</translation>
    </message>
    <message>
        <source>The folder holds no files.</source>
        <translation>The folder holds no files.</translation>
    </message>
    <message>
        <source>No file in the folder fits %1.</source>
        <translation>No file in the folder fits %1.</translation>
    </message>
    <message>
        <source>Choose a folder with recordings.</source>
        <translation>Choose a folder with recordings.</translation>
    </message>
    <message>
        <source>Files that are no recordings (%1) were passed over, such as %2.</source>
        <translation>Files that are no recordings (%1) were passed over, such as %2.</translation>
    </message>
    <message>
        <source>%1 (day of import)</source>
        <translation>%1 (day of import)</translation>
    </message>
    <message>
        <source>%1 from %2 (%3).</source>
        <translation>%1 from %2 (%3).</translation>
    </message>
    <message>
        <source>The patient %1 has no recordings.</source>
        <translation>The patient %1 has no recordings.</translation>
    </message>
    <message>
        <source>Import some first.</source>
        <translation>Import some first.</translation>
    </message>
    <message>
        <source>The patient %1 has no visit on %2.</source>
        <translation>The patient %1 has no visit on %2.</translation>
    </message>
    <message>
        <source>The visits are: %1.</source>
        <translation>The visits are: %1.</translation>
    </message>
    <message>
        <source>Applying the model</source>
        <translation>Applying the model</translation>
    </message>
    <message>
        <source>Auditing the cohort</source>
        <translation>Auditing the cohort</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>Checking the model</translation>
    </message>
    <message>
        <source>Saving the model</source>
        <translation>Saving the model</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>Reading the model</translation>
    </message>
    <message>
        <source>Views of the ABR</source>
        <translation>Views of the ABR</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Waves</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Measures</translation>
    </message>
    <message>
        <source>Trend windows</source>
        <translation>Trend windows</translation>
    </message>
    <message>
        <source>Wave %1</source>
        <translation>Wave %1</translation>
    </message>
    <message>
        <source>Trough %1</source>
        <translation>Trough %1</translation>
    </message>
    <message>
        <source>Ear and level</source>
        <translation>Ear and level</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Mark</translation>
    </message>
    <message>
        <source>No wave</source>
        <translation>No wave</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatic</translation>
    </message>
    <message>
        <source>The selected level&apos;s measures</source>
        <translation>The selected level&apos;s measures</translation>
    </message>
    <message>
        <source>← Earlier</source>
        <translation>← Earlier</translation>
    </message>
    <message>
        <source>Later →</source>
        <translation>Later →</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>Norm</translation>
    </message>
    <message>
        <source>Measures by ear and level</source>
        <translation>Measures by ear and level</translation>
    </message>
    <message>
        <source>Latency by level</source>
        <translation>Latency by level</translation>
    </message>
    <message>
        <source>Norms…</source>
        <translation>Norms…</translation>
    </message>
    <message>
        <source>Every trace is left out</source>
        <translation>Every trace is left out</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>From a cohort…</source>
        <translation>From a cohort…</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Table</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Source</translation>
    </message>
    <message>
        <source>in dB</source>
        <translation>in dB</translation>
    </message>
    <message>
        <source>from the age of</source>
        <translation>from the age of</translation>
    </message>
    <message>
        <source>Also flag</source>
        <translation>Also flag</translation>
    </message>
    <message>
        <source>ears that differ by over</source>
        <translation>ears that differ by over</translation>
    </message>
    <message>
        <source>ms, and a V/I under</source>
        <translation>ms, and a V/I under</translation>
    </message>
    <message>
        <source>Save the norms</source>
        <translation>Save the norms</translation>
    </message>
    <message>
        <source>Replace the norms %1?</source>
        <translation>Replace the norms %1?</translation>
    </message>
    <message>
        <source>To keep both tables, give this one another name.</source>
        <translation>To keep both tables, give this one another name.</translation>
    </message>
    <message>
        <source>Replace norms</source>
        <translation>Replace norms</translation>
    </message>
    <message>
        <source>Norms</source>
        <translation>Norms</translation>
    </message>
    <message>
        <source>Import norms</source>
        <translation>Import norms</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tables (*.csv *.tsv *.txt);;All files (*)</translation>
    </message>
    <message>
        <source>Export norms</source>
        <translation>Export norms</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>everyone</translation>
    </message>
    <message>
        <source>Choose patients with normal hearing. Each counts once, with the marks as you have edited them.</source>
        <translation>Choose patients with normal hearing. Each counts once, with the marks as you have edited them.</translation>
    </message>
    <message>
        <source>Norms from a cohort</source>
        <translation>Norms from a cohort</translation>
    </message>
    <message>
        <source>Compute norms</source>
        <translation>Compute norms</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>Compute</translation>
    </message>
    <message>
        <source>Delete the norms %1?</source>
        <translation>Delete the norms %1?</translation>
    </message>
    <message>
        <source>Delete norms</source>
        <translation>Delete norms</translation>
    </message>
    <message>
        <source>Table of norms</source>
        <translation>Table of norms</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Delete…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Reference of the levels</source>
        <translation>Reference of the levels</translation>
    </message>
    <message>
        <source>Lowest age in years</source>
        <translation>Lowest age in years</translation>
    </message>
    <message>
        <source>Largest difference between the ears</source>
        <translation>Largest difference between the ears</translation>
    </message>
    <message>
        <source>Smallest V/I ratio</source>
        <translation>Smallest V/I ratio</translation>
    </message>
    <message>
        <source>Means and SDs by level</source>
        <translation>Means and SDs by level</translation>
    </message>
    <message>
        <source>move wave %1</source>
        <translation>move wave %1</translation>
    </message>
    <message>
        <source>remove wave %1</source>
        <translation>remove wave %1</translation>
    </message>
    <message>
        <source>reset wave %1</source>
        <translation>reset wave %1</translation>
    </message>
    <message>
        <source>Store the edit</source>
        <translation>Store the edit</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>Unfiltered</translation>
    </message>
    <message>
        <source>%1–%2 Hz</source>
        <translation>%1–%2 Hz</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Undo</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Redo</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Undo: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Redo: %1</translation>
    </message>
    <message>
        <source>Take some back in under Leave traces out.</source>
        <translation>Take some back in under Leave traces out.</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Replicates</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>Overlaid</translation>
    </message>
    <message>
        <source>Averaged</source>
        <translation>Averaged</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>Display filter</translation>
    </message>
    <message>
        <source>Visit to lay over this one</source>
        <translation>Visit to lay over this one</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursors</translation>
    </message>
    <message>
        <source>One ear&apos;s traces by level</source>
        <translation>One ear&apos;s traces by level</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Threshold</translation>
    </message>
    <message>
        <source>Cursor %1, in ms</source>
        <translation>Cursor %1, in ms</translation>
    </message>
    <message>
        <source>Leave traces out…</source>
        <translation>Leave traces out…</translation>
    </message>
    <message>
        <source>This visit alone</source>
        <translation>This visit alone</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>With %1</translation>
    </message>
    <message>
        <source>2 − 1: %1 ms, %2 µV</source>
        <translation>2 − 1: %1 ms, %2 µV</translation>
    </message>
    <message>
        <source>set the threshold</source>
        <translation>set the threshold</translation>
    </message>
    <message>
        <source>%1 (proposed)</source>
        <translation>%1 (proposed)</translation>
    </message>
    <message>
        <source>%1 %2*</source>
        <translation>%1 %2*</translation>
    </message>
    <message>
        <source>No response*</source>
        <translation>No response*</translation>
    </message>
    <message>
        <source>The visit&apos;s traces</source>
        <translation>The visit&apos;s traces</translation>
    </message>
    <message>
        <source>The chosen trace among its replicates</source>
        <translation>The chosen trace among its replicates</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Sweeps</translation>
    </message>
    <message>
        <source>Left out because</source>
        <translation>Left out because</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Reason</translation>
    </message>
    <message>
        <source>Too noisy</source>
        <translation>Too noisy</translation>
    </message>
    <message>
        <source>Muscle artefact</source>
        <translation>Muscle artefact</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Mains hum</translation>
    </message>
    <message>
        <source>Wrong setting</source>
        <translation>Wrong setting</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Leave out</translation>
    </message>
    <message>
        <source>Take back in</source>
        <translation>Take back in</translation>
    </message>
    <message>
        <source>A trace that is left out counts in no mark, measure, result or training. It stays stored, and the report gives the reason.</source>
        <translation>A trace that is left out counts in no mark, measure, result or training. It stays stored, and the report gives the reason.</translation>
    </message>
    <message>
        <source>Leave traces out</source>
        <translation>Leave traces out</translation>
    </message>
    <message>
        <source>leave traces out</source>
        <translation>leave traces out</translation>
    </message>
    <message>
        <source>A trace with its trend windows</source>
        <translation>A trace with its trend windows</translation>
    </message>
    <message>
        <source>Each window&apos;s four numbers</source>
        <translation>Each window&apos;s four numbers</translation>
    </message>
    <message>
        <source>%1, in points of the 500 that a model sees</source>
        <translation>%1, in points of the 500 that a model sees</translation>
    </message>
    <message>
        <source>Window α</source>
        <translation>Window α</translation>
    </message>
    <message>
        <source>Step β</source>
        <translation>Step β</translation>
    </message>
    <message>
        <source>Scope δ</source>
        <translation>Scope δ</translation>
    </message>
    <message>
        <source>Margin μ</source>
        <translation>Margin μ</translation>
    </message>
    <message>
        <source>%1 files (*.%1)</source>
        <translation>%1 files (*.%1)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Save</translation>
    </message>
    <message>
        <source>Language of the report</source>
        <translation>Language of the report</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>As the window</translation>
    </message>
    <message>
        <source>Cancelled: %1.</source>
        <translation>Cancelled: %1.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Run</translation>
    </message>
    <message>
        <source>ICA components; checked ones are dropped</source>
        <translation>ICA components; checked ones are dropped</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Apply</translation>
    </message>
    <message>
        <source>The component&apos;s first seconds</source>
        <translation>The component&apos;s first seconds</translation>
    </message>
    <message>
        <source>Dropped and repaired trials</source>
        <translation>Dropped and repaired trials</translation>
    </message>
    <message>
        <source>ICA components</source>
        <translation>ICA components</translation>
    </message>
    <message>
        <source>Double-click a trial to see it.</source>
        <translation>Double-click a trial to see it.</translation>
    </message>
    <message>
        <source>Choose components</source>
        <translation>Choose components</translation>
    </message>
    <message>
        <source>This cleaning uses no ICA. Choose another under Settings.</source>
        <translation>This cleaning uses no ICA. Choose another under Settings.</translation>
    </message>
    <message>
        <source>There are too few channels, or too little signal, for ICA.</source>
        <translation>There are too few channels, or too little signal, for ICA.</translation>
    </message>
    <message>
        <source>Checked components are taken out of the signal. The nose is at the top.</source>
        <translation>Checked components are taken out of the signal. The nose is at the top.</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>eyes</source>
        <translation>eyes</translation>
    </message>
    <message>
        <source>Component %1: %2 of the variance</source>
        <translation>Component %1: %2 of the variance</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Time (s)</translation>
    </message>
    <message>
        <source>At its peak (µV)</source>
        <translation>At its peak (µV)</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>Component %1</translation>
    </message>
    <message>
        <source>Correlation with the eyes: %1</source>
        <translation>Correlation with the eyes: %1</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>At (s)</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Trial</translation>
    </message>
    <message>
        <source>Drop log: %1 of %2 trials</source>
        <translation>Drop log: %1 of %2 trials</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Which runs</source>
        <translation>Which runs</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>All runs</translation>
    </message>
    <message>
        <source>Task and events</source>
        <translation>Task and events</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>High-pass</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Off</translation>
    </message>
    <message>
        <source>Low-pass of ERPs</source>
        <translation>Low-pass of ERPs</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Notch</translation>
    </message>
    <message>
        <source>Resample to</source>
        <translation>Resample to</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>As recorded</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Average</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Reference</translation>
    </message>
    <message>
        <source>They apply to this visit and its report. The imported signal is not changed.</source>
        <translation>They apply to this visit and its report. The imported signal is not changed.</translation>
    </message>
    <message>
        <source>EEG settings</source>
        <translation>EEG settings</translation>
    </message>
    <message>
        <source>Views of the EEG</source>
        <translation>Views of the EEG</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>ERPs</source>
        <translation>ERPs</translation>
    </message>
    <message>
        <source>Time-frequency</source>
        <translation>Time-frequency</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectrum</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groups</translation>
    </message>
    <message>
        <source>Events…</source>
        <translation>Events…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Settings…</translation>
    </message>
    <message>
        <source>Analyse the EEG</source>
        <translation>Analyse the EEG</translation>
    </message>
    <message>
        <source>The analysis was not finished.</source>
        <translation>The analysis was not finished.</translation>
    </message>
    <message>
        <source>Cleaning and analysing the EEG…</source>
        <translation>Cleaning and analysing the EEG…</translation>
    </message>
    <message>
        <source>To see ERPs, say under Events which code is the target.</source>
        <translation>To see ERPs, say under Events which code is the target.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Compare</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>What to compare</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Export CSV…</translation>
    </message>
    <message>
        <source>One measure of every patient</source>
        <translation>One measure of every patient</translation>
    </message>
    <message>
        <source>Compare analyses every patient of the cohort who has this task (%1), with this visit&apos;s settings.
%2</source>
        <translation>Compare analyses every patient of the cohort who has this task (%1), with this visit&apos;s settings.
%2</translation>
    </message>
    <message>
        <source>No cohort holds EEG. Import a cohort sheet with two labels to compare its groups.</source>
        <translation>No cohort holds EEG. Import a cohort sheet with two labels to compare its groups.</translation>
    </message>
    <message>
        <source>Compare groups</source>
        <translation>Compare groups</translation>
    </message>
    <message>
        <source>Grand averages</source>
        <translation>Grand averages</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spectra</translation>
    </message>
    <message>
        <source>Export the measures</source>
        <translation>Export the measures</translation>
    </message>
    <message>
        <source>Event codes and their meaning</source>
        <translation>Event codes and their meaning</translation>
    </message>
    <message>
        <source>No events</source>
        <translation>No events</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Meaning</translation>
    </message>
    <message>
        <source>Meaning of %1</source>
        <translation>Meaning of %1</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignore</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condition</translation>
    </message>
    <message>
        <source>Averaged responses</source>
        <translation>Averaged responses</translation>
    </message>
    <message>
        <source>Scalp map at the cursor</source>
        <translation>Scalp map at the cursor</translation>
    </message>
    <message>
        <source>Kind of map</source>
        <translation>Kind of map</translation>
    </message>
    <message>
        <source>Baseline from −400 to −100 ms</source>
        <translation>Baseline from −400 to −100 ms</translation>
    </message>
    <message>
        <source>No baseline, in dB</source>
        <translation>No baseline, in dB</translation>
    </message>
    <message>
        <source>No baseline, linear</source>
        <translation>No baseline, linear</translation>
    </message>
    <message>
        <source>Decibels over baseline</source>
        <translation>Decibels over baseline</translation>
    </message>
    <message>
        <source>Scalp map at the pointer</source>
        <translation>Scalp map at the pointer</translation>
    </message>
    <message>
        <source>Time-frequency map</source>
        <translation>Time-frequency map</translation>
    </message>
    <message>
        <source>Pale edges are distorted by the trial&apos;s ends.</source>
        <translation>Pale edges are distorted by the trial&apos;s ends.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Band power over the scalp</source>
        <translation>Band power over the scalp</translation>
    </message>
    <message>
        <source>Region or channel</source>
        <translation>Region or channel</translation>
    </message>
    <message>
        <source>The EEG&apos;s channels</source>
        <translation>The EEG&apos;s channels</translation>
    </message>
    <message>
        <source>Space between channels</source>
        <translation>Space between channels</translation>
    </message>
    <message>
        <source>Channels in view</source>
        <translation>Channels in view</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Time</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Channels</translation>
    </message>
    <message>
        <source> channels</source>
        <translation> channels</translation>
    </message>
    <message>
        <source>%1 µV</source>
        <translation>%1 µV</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>As analysed</source>
        <translation>As analysed</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>As imported</translation>
    </message>
    <message>
        <source>Loading the signal…</source>
        <translation>Loading the signal…</translation>
    </message>
    <message>
        <source>Load the signal</source>
        <translation>Load the signal</translation>
    </message>
    <message>
        <source>Dropped trials are shaded</source>
        <translation>Dropped trials are shaded</translation>
    </message>
    <message>
        <source>The signal was not loaded. Come back to this view to try again.</source>
        <translation>The signal was not loaded. Come back to this view to try again.</translation>
    </message>
    <message>
        <source>A second cohort</source>
        <translation>A second cohort</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Inspect</translation>
    </message>
    <message>
        <source>Views of what was learned</source>
        <translation>Views of what was learned</translation>
    </message>
    <message>
        <source>What is shown</source>
        <translation>What is shown</translation>
    </message>
    <message>
        <source>Export features…</source>
        <translation>Export features…</translation>
    </message>
    <message>
        <source>Export predictions…</source>
        <translation>Export predictions…</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Maps</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>Autoencoder</translation>
    </message>
    <message>
        <source>Trend descriptor</source>
        <translation>Trend descriptor</translation>
    </message>
    <message>
        <source>EEGNet</source>
        <translation>EEGNet</translation>
    </message>
    <message>
        <source>Right and wrong calls</source>
        <translation>Right and wrong calls</translation>
    </message>
    <message>
        <source>No models yet</source>
        <translation>No models yet</translation>
    </message>
    <message>
        <source>Train one on the Models page, and come back to see what it has learned.</source>
        <translation>Train one on the Models page, and come back to see what it has learned.</translation>
    </message>
    <message>
        <source>See what a model has learned</source>
        <translation>See what a model has learned</translation>
    </message>
    <message>
        <source>Choose a model and a cohort above, then Inspect.</source>
        <translation>Choose a model and a cohort above, then Inspect.</translation>
    </message>
    <message>
        <source>No second cohort</source>
        <translation>No second cohort</translation>
    </message>
    <message>
        <source>Inspect %1</source>
        <translation>Inspect %1</translation>
    </message>
    <message>
        <source>Fold %1</source>
        <translation>Fold %1</translation>
    </message>
    <message>
        <source>%1 (%2) on %3 of %4. All this describes the model, and proves no cause.</source>
        <translation>%1 (%2) on %3 of %4. All this describes the model, and proves no cause.</translation>
    </message>
    <message>
        <source>Make the maps</source>
        <translation>Make the maps</translation>
    </message>
    <message>
        <source>Export features</source>
        <translation>Export features</translation>
    </message>
    <message>
        <source>Export predictions</source>
        <translation>Export predictions</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Sample</translation>
    </message>
    <message>
        <source>Dimension, the widest first</source>
        <translation>Dimension, the widest first</translation>
    </message>
    <message>
        <source>A sample and its reconstruction</source>
        <translation>A sample and its reconstruction</translation>
    </message>
    <message>
        <source>Along one dimension of the code</source>
        <translation>Along one dimension of the code</translation>
    </message>
    <message>
        <source>The labels&apos; mean traces</source>
        <translation>The labels&apos; mean traces</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs</source>
        <translation>Where the trend descriptor differs</translation>
    </message>
    <message>
        <source>The first layer&apos;s spectra</source>
        <translation>The first layer&apos;s spectra</translation>
    </message>
    <message>
        <source>Spatial patterns</source>
        <translation>Spatial patterns</translation>
    </message>
    <message>
        <source>A spatial pattern</source>
        <translation>A spatial pattern</translation>
    </message>
    <message>
        <source>This fold&apos;s spatial patterns, those that it weighs most first</source>
        <translation>This fold&apos;s spatial patterns, those that it weighs most first</translation>
    </message>
    <message>
        <source>Time-frequency map of one outcome</source>
        <translation>Time-frequency map of one outcome</translation>
    </message>
    <message>
        <source>Each trial is called by the folds that never saw its patient. The pale edges are distorted.</source>
        <translation>Each trial is called by the folds that never saw its patient. The pale edges are distorted.</translation>
    </message>
    <message>
        <source>t-SNE</source>
        <translation>t-SNE</translation>
    </message>
    <message>
        <source>PCA</source>
        <translation>PCA</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colour by</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>Map of the raw signals</source>
        <translation>Map of the raw signals</translation>
    </message>
    <message>
        <source>Map of the learned features</source>
        <translation>Map of the learned features</translation>
    </message>
    <message>
        <source>The waveform of a dot</source>
        <translation>The waveform of a dot</translation>
    </message>
    <message>
        <source>%1 %2, by %3</source>
        <translation>%1 %2, by %3</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visit</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Level (%1)</translation>
    </message>
    <message>
        <source>Latency (ms)</source>
        <translation>Latency (ms)</translation>
    </message>
    <message>
        <source>Audiogram</source>
        <translation>Audiogram</translation>
    </message>
    <message>
        <source>Frequency (kHz)</source>
        <translation>Frequency (kHz)</translation>
    </message>
    <message>
        <source>Hearing level (dB HL)</source>
        <translation>Hearing level (dB HL)</translation>
    </message>
    <message>
        <source>THI</source>
        <translation>THI</translation>
    </message>
    <message>
        <source>Annoyance</source>
        <translation>Annoyance</translation>
    </message>
    <message>
        <source>Tinnitus pitch</source>
        <translation>Tinnitus pitch</translation>
    </message>
    <message>
        <source>Wave V</source>
        <translation>Wave V</translation>
    </message>
    <message>
        <source>I–V interval</source>
        <translation>I–V interval</translation>
    </message>
    <message>
        <source>Size of wave I</source>
        <translation>Size of wave I</translation>
    </message>
    <message>
        <source>V/I ratio</source>
        <translation>V/I ratio</translation>
    </message>
    <message>
        <source>ABR threshold</source>
        <translation>ABR threshold</translation>
    </message>
    <message>
        <source>Model&apos;s probability</source>
        <translation>Model&apos;s probability</translation>
    </message>
    <message>
        <source>THI, 0 to 100</source>
        <translation>THI, 0 to 100</translation>
    </message>
    <message>
        <source>Annoyance, 0 to 10</source>
        <translation>Annoyance, 0 to 10</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>Pitch (Hz)</translation>
    </message>
    <message>
        <source>Interval (ms)</source>
        <translation>Interval (ms)</translation>
    </message>
    <message>
        <source>Amplitude (µV)</source>
        <translation>Amplitude (µV)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Ratio</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Level (dB)</translation>
    </message>
    <message>
        <source>%1 (? inconclusive)</source>
        <translation>%1 (? inconclusive)</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>Probability (%)</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>No trials</source>
        <translation>No trials</translation>
    </message>
    <message>
        <source>Against the baseline (dB)</source>
        <translation>Against the baseline (dB)</translation>
    </message>
    <message>
        <source>Power ratio (dB)</source>
        <translation>Power ratio (dB)</translation>
    </message>
    <message>
        <source>Power (dB re 1 µV²)</source>
        <translation>Power (dB re 1 µV²)</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coherence</translation>
    </message>
    <message>
        <source>Power (µV²)</source>
        <translation>Power (µV²)</translation>
    </message>
    <message>
        <source>Target − standard</source>
        <translation>Target − standard</translation>
    </message>
    <message>
        <source>Time after the stimulus (ms)</source>
        <translation>Time after the stimulus (ms)</translation>
    </message>
    <message>
        <source>%1, %2 ms</source>
        <translation>%1, %2 ms</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Total power</translation>
    </message>
    <message>
        <source>Evoked power</source>
        <translation>Evoked power</translation>
    </message>
    <message>
        <source>Inter-trial coherence</source>
        <translation>Inter-trial coherence</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequency (Hz)</translation>
    </message>
    <message>
        <source>%1 Hz, %2 ms</source>
        <translation>%1 Hz, %2 ms</translation>
    </message>
    <message>
        <source>Power density (dB re 1 µV²/Hz)</source>
        <translation>Power density (dB re 1 µV²/Hz)</translation>
    </message>
    <message>
        <source>%1, %2 to %3 Hz</source>
        <translation>%1, %2 to %3 Hz</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Value</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Where</translation>
    </message>
    <message>
        <source>Effect by band</source>
        <translation>Effect by band</translation>
    </message>
    <message>
        <source>%1 · Effect by time</source>
        <translation>%1 · Effect by time</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>Typical</translation>
    </message>
    <message>
        <source>This patient</source>
        <translation>This patient</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Time (ms)</translation>
    </message>
    <message>
        <source>Power (dB)</source>
        <translation>Power (dB)</translation>
    </message>
    <message>
        <source>Effect on the score</source>
        <translation>Effect on the score</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effect</translation>
    </message>
    <message>
        <source>Effect by channel</source>
        <translation>Effect by channel</translation>
    </message>
    <message>
        <source>%1k</source>
        <translation>%1k</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>As fold %1 has learned to see them</source>
        <translation>As fold %1 has learned to see them</translation>
    </message>
    <message>
        <source>The raw signals</source>
        <translation>The raw signals</translation>
    </message>
    <message>
        <source>t-SNE %1</source>
        <translation>t-SNE %1</translation>
    </message>
    <message>
        <source>Along dimension %1 of the code</source>
        <translation>Along dimension %1 of the code</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Given</translation>
    </message>
    <message>
        <source>Rebuilt</source>
        <translation>Rebuilt</translation>
    </message>
    <message>
        <source>%1 SD</source>
        <translation>%1 SD</translation>
    </message>
    <message>
        <source>Scaled amplitude</source>
        <translation>Scaled amplitude</translation>
    </message>
    <message>
        <source>Each band&apos;s channels, from delta to gamma</source>
        <translation>Each band&apos;s channels, from delta to gamma</translation>
    </message>
    <message>
        <source>Log power</source>
        <translation>Log power</translation>
    </message>
    <message>
        <source>Mean traces</source>
        <translation>Mean traces</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs: green is larger in %1</source>
        <translation>Where the trend descriptor differs: green is larger in %1</translation>
    </message>
    <message>
        <source>2 × AUC − 1, by patient</source>
        <translation>2 × AUC − 1, by patient</translation>
    </message>
    <message>
        <source>In each window</source>
        <translation>In each window</translation>
    </message>
    <message>
        <source>Rises</source>
        <translation>Rises</translation>
    </message>
    <message>
        <source>Risen</source>
        <translation>Risen</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>Falls</translation>
    </message>
    <message>
        <source>Fallen</source>
        <translation>Fallen</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Input</translation>
    </message>
    <message>
        <source>Kernels</source>
        <translation>Kernels</translation>
    </message>
    <message>
        <source>Feature maps</source>
        <translation>Feature maps</translation>
    </message>
    <message>
        <source>Relative power</source>
        <translation>Relative power</translation>
    </message>
    <message>
        <source>Relative size</source>
        <translation>Relative size</translation>
    </message>
    <message>
        <source>Filter %1, %2 Hz</source>
        <translation>Filter %1, %2 Hz</translation>
    </message>
    <message>
        <source>True positives</source>
        <translation>True positives</translation>
    </message>
    <message>
        <source>False negatives</source>
        <translation>False negatives</translation>
    </message>
    <message>
        <source>False positives</source>
        <translation>False positives</translation>
    </message>
    <message>
        <source>True negatives</source>
        <translation>True negatives</translation>
    </message>
    <message>
        <source>%1, AUC %2</source>
        <translation>%1, AUC %2</translation>
    </message>
    <message>
        <source>R, right ears</source>
        <translation>R, right ears</translation>
    </message>
    <message>
        <source>L, left ears</source>
        <translation>L, left ears</translation>
    </message>
    <message>
        <source>Mean ± standard error</source>
        <translation>Mean ± standard error</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>Pooled</translation>
    </message>
    <message>
        <source>Per fold</source>
        <translation>Per fold</translation>
    </message>
    <message>
        <source>Mean of folds</source>
        <translation>Mean of folds</translation>
    </message>
    <message>
        <source>Per ear</source>
        <translation>Per ear</translation>
    </message>
    <message>
        <source>Latest check</source>
        <translation>Latest check</translation>
    </message>
    <message>
        <source>ROC on unseen patients</source>
        <translation>ROC on unseen patients</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − specificity</translation>
    </message>
    <message>
        <source>All folds</source>
        <translation>All folds</translation>
    </message>
    <message>
        <source>ROC on %1</source>
        <translation>ROC on %1</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibration</translation>
    </message>
    <message>
        <source>Stated probability</source>
        <translation>Stated probability</translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation>Observed share</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>Ears</translation>
    </message>
    <message>
        <source>How the trials spread</source>
        <translation>How the trials spread</translation>
    </message>
    <message>
        <source>Probability of %1 (%)</source>
        <translation>Probability of %1 (%)</translation>
    </message>
    <message>
        <source>Label loss by fold</source>
        <translation>Label loss by fold</translation>
    </message>
    <message>
        <source>Cross-entropy (nats)</source>
        <translation>Cross-entropy (nats)</translation>
    </message>
    <message>
        <source>Validation patients</source>
        <translation>Validation patients</translation>
    </message>
    <message>
        <source>Training patients</source>
        <translation>Training patients</translation>
    </message>
    <message>
        <source>Fold %1: %2</source>
        <translation>Fold %1: %2</translation>
    </message>
    <message>
        <source>Left to right (head radii)</source>
        <translation>Left to right (head radii)</translation>
    </message>
    <message>
        <source>Back to front (head radii)</source>
        <translation>Back to front (head radii)</translation>
    </message>
    <message>
        <source>A scalp map needs
%1 channels with 10-10 names.</source>
        <translation>A scalp map needs
%1 channels with 10-10 names.</translation>
    </message>
    <message>
        <source>%1 %2, mean</source>
        <translation>%1 %2, mean</translation>
    </message>
    <message>
        <source>%1, half %2</source>
        <translation>%1, half %2</translation>
    </message>
    <message>
        <source>Wave %1, %2</source>
        <translation>Wave %1, %2</translation>
    </message>
    <message>
        <source>Trough after wave %1, %2</source>
        <translation>Trough after wave %1, %2</translation>
    </message>
    <message>
        <source>Recordings&apos; AUC</source>
        <translation>Recordings&apos; AUC</translation>
    </message>
    <message>
        <source>Samples&apos; AUC</source>
        <translation>Samples&apos; AUC</translation>
    </message>
    <message>
        <source>Mean AUC per recording</source>
        <translation>Mean AUC per recording</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Means</translation>
    </message>
    <message>
        <source>The best cells&apos; first run</source>
        <translation>The best cells&apos; first run</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Rising</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Falling</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Peak</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Trough</translation>
    </message>
    <message>
        <source>Window (ms)</source>
        <translation>Window (ms)</translation>
    </message>
    <message>
        <source>Risen (µV)</source>
        <translation>Risen (µV)</translation>
    </message>
    <message>
        <source>Fallen (µV)</source>
        <translation>Fallen (µV)</translation>
    </message>
    <message>
        <source>Unit of the values</source>
        <translation>Unit of the values</translation>
    </message>
    <message>
        <source>Channels and their kinds</source>
        <translation>Channels and their kinds</translation>
    </message>
    <message>
        <source>Do not store</source>
        <translation>Do not store</translation>
    </message>
    <message>
        <source>Values are in</source>
        <translation>Values are in</translation>
    </message>
    <message>
        <source>born %1</source>
        <translation>born %1</translation>
    </message>
    <message>
        <source>Patient: %1</source>
        <translation>Patient: %1</translation>
    </message>
    <message>
        <source>Kind of %1</source>
        <translation>Kind of %1</translation>
    </message>
    <message>
        <source>Import recordings or a cohort sheet</source>
        <translation>Import recordings or a cohort sheet</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Import a folder</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Read files</source>
        <translation>Read files</translation>
    </message>
    <message>
        <source>Demonstration clinic</source>
        <translation>Demonstration clinic</translation>
    </message>
    <message>
        <source>Patient of all recordings</source>
        <translation>Patient of all recordings</translation>
    </message>
    <message>
        <source>Recordings to import</source>
        <translation>Recordings to import</translation>
    </message>
    <message>
        <source>What could not be read</source>
        <translation>What could not be read</translation>
    </message>
    <message>
        <source>Import the rest</source>
        <translation>Import the rest</translation>
    </message>
    <message>
        <source>As in each row</source>
        <translation>As in each row</translation>
    </message>
    <message>
        <source>None; needed only for training</source>
        <translation>None; needed only for training</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>&amp;Patient</translation>
    </message>
    <message>
        <source>&amp;Cohort</source>
        <translation>&amp;Cohort</translation>
    </message>
    <message>
        <source>Nothing is stored yet. Double-click a cell to correct it.</source>
        <translation>Nothing is stored yet. Double-click a cell to correct it.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>File</translation>
    </message>
    <message>
        <source>today</source>
        <translation>today</translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1 is no date.</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>As read</translation>
    </message>
    <message>
        <source>Only files that fit</source>
        <translation>Only files that fit</translation>
    </message>
    <message>
        <source>Where the patient stands in a file&apos;s path</source>
        <translation>Where the patient stands in a file&apos;s path</translation>
    </message>
    <message>
        <source>Where the label stands in a file&apos;s path</source>
        <translation>Where the label stands in a file&apos;s path</translation>
    </message>
    <message>
        <source>Rules that rename the labels</source>
        <translation>Rules that rename the labels</translation>
    </message>
    <message>
        <source>All, or a pattern such as %1</source>
        <translation>All, or a pattern such as %1</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Such as %1</translation>
    </message>
    <message>
        <source>&amp;Only files</source>
        <translation>&amp;Only files</translation>
    </message>
    <message>
        <source>Patient &amp;from</source>
        <translation>Patient &amp;from</translation>
    </message>
    <message>
        <source>&amp;Label from</source>
        <translation>&amp;Label from</translation>
    </message>
    <message>
        <source>&amp;Rename labels</source>
        <translation>&amp;Rename labels</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Order of dates</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Not given</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Day first</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Month first</translation>
    </message>
    <message>
        <source>Sample rate of tables with no times</source>
        <translation>Sample rate of tables with no times</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encoding</translation>
    </message>
    <message>
        <source>As guessed</source>
        <translation>As guessed</translation>
    </message>
    <message>
        <source>All</source>
        <translation>All</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Read again</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Sample rate</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Sheet</translation>
    </message>
    <message>
        <source>Does the day or the month come first in %1?</source>
        <translation>Does the day or the month come first in %1?</translation>
    </message>
    <message>
        <source>The recording&apos;s waveforms</source>
        <translation>The recording&apos;s waveforms</translation>
    </message>
    <message>
        <source>The recording&apos;s traces</source>
        <translation>The recording&apos;s traces</translation>
    </message>
    <message>
        <source>Time of the stimulus</source>
        <translation>Time of the stimulus</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Stimulus is at</source>
        <translation>Stimulus is at</translation>
    </message>
    <message>
        <source>Span (ms)</source>
        <translation>Span (ms)</translation>
    </message>
    <message>
        <source>Rate (kHz)</source>
        <translation>Rate (kHz)</translation>
    </message>
    <message>
        <source>%1 with no label</source>
        <translation>%1 with no label</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>The cohort&apos;s recordings and labels</source>
        <translation>The cohort&apos;s recordings and labels</translation>
    </message>
    <message>
        <source>Label for the selected recordings</source>
        <translation>Label for the selected recordings</translation>
    </message>
    <message>
        <source>Export measures…</source>
        <translation>Export measures…</translation>
    </message>
    <message>
        <source>Label the selection</source>
        <translation>Label the selection</translation>
    </message>
    <message>
        <source>A label, or none to leave out of training</source>
        <translation>A label, or none to leave out of training</translation>
    </message>
    <message>
        <source>Change labels</source>
        <translation>Change labels</translation>
    </message>
    <message>
        <source>Export the ABR measures</source>
        <translation>Export the ABR measures</translation>
    </message>
    <message>
        <source>Export the cohort</source>
        <translation>Export the cohort</translation>
    </message>
    <message>
        <source>Save the key to the pseudonyms beside the folder</source>
        <translation>Save the key to the pseudonyms beside the folder</translation>
    </message>
    <message>
        <source>Choose the place…</source>
        <translation>Choose the place…</translation>
    </message>
    <message>
        <source>Delete the cohort %1?</source>
        <translation>Delete the cohort %1?</translation>
    </message>
    <message>
        <source>Its labels go with it. Its patients, recordings and models stay.</source>
        <translation>Its labels go with it. Its patients, recordings and models stay.</translation>
    </message>
    <message>
        <source>Delete cohort</source>
        <translation>Delete cohort</translation>
    </message>
    <message>
        <source>Metrics on unseen patients</source>
        <translation>Metrics on unseen patients</translation>
    </message>
    <message>
        <source>By fold</source>
        <translation>By fold</translation>
    </message>
    <message>
        <source>By sex and age</source>
        <translation>By sex and age</translation>
    </message>
    <message>
        <source>ROC curves</source>
        <translation>ROC curves</translation>
    </message>
    <message>
        <source>The model&apos;s ROC curve</source>
        <translation>The model&apos;s ROC curve</translation>
    </message>
    <message>
        <source>What the confusion matrix counts</source>
        <translation>What the confusion matrix counts</translation>
    </message>
    <message>
        <source>Confusion matrix</source>
        <translation>Confusion matrix</translation>
    </message>
    <message>
        <source>Model card</source>
        <translation>Model card</translation>
    </message>
    <message>
        <source>Views of the model</source>
        <translation>Views of the model</translation>
    </message>
    <message>
        <source>Called %1</source>
        <translation>Called %1</translation>
    </message>
    <message>
        <source>Is %1</source>
        <translation>Is %1</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Models</translation>
    </message>
    <message>
        <source>Import a cohort sheet…</source>
        <translation>Import a cohort sheet…</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>Import a folder…</translation>
    </message>
    <message>
        <source>No cohorts yet</source>
        <translation>No cohorts yet</translation>
    </message>
    <message>
        <source>Cohorts and training</source>
        <translation>Cohorts and training</translation>
    </message>
    <message>
        <source>Saved models</source>
        <translation>Saved models</translation>
    </message>
    <message>
        <source>Check on a cohort…</source>
        <translation>Check on a cohort…</translation>
    </message>
    <message>
        <source>Load a model file…</source>
        <translation>Load a model file…</translation>
    </message>
    <message>
        <source>Save to a file…</source>
        <translation>Save to a file…</translation>
    </message>
    <message>
        <source>Train one under Cohorts and training, or load a file that another clinic has sent.</source>
        <translation>Train one under Cohorts and training, or load a file that another clinic has sent.</translation>
    </message>
    <message>
        <source>%1 · AUC %2</source>
        <translation>%1 · AUC %2</translation>
    </message>
    <message>
        <source>Measures %1 on your own labelled patients, whom it has never met, and saves the result on its card.</source>
        <translation>Measures %1 on your own labelled patients, whom it has never met, and saves the result on its card.</translation>
    </message>
    <message>
        <source>Check the model</source>
        <translation>Check the model</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>Check %1</translation>
    </message>
    <message>
        <source>The check is on the model&apos;s card.</source>
        <translation>The check is on the model&apos;s card.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Check</translation>
    </message>
    <message>
        <source>Load a model file</source>
        <translation>Load a model file</translation>
    </message>
    <message>
        <source>Model files (*.safetensors);;All files (*)</source>
        <translation>Model files (*.safetensors);;All files (*)</translation>
    </message>
    <message>
        <source>To use it, open a patient and press Compute result.</source>
        <translation>To use it, open a patient and press Compute result.</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>Save the model</translation>
    </message>
    <message>
        <source>Delete the model %1?</source>
        <translation>Delete the model %1?</translation>
    </message>
    <message>
        <source>The results that it gave are kept.</source>
        <translation>The results that it gave are kept.</translation>
    </message>
    <message>
        <source>Delete model</source>
        <translation>Delete model</translation>
    </message>
    <message>
        <source>Kind of model</source>
        <translation>Kind of model</translation>
    </message>
    <message>
        <source>Positive label</source>
        <translation>Positive label</translation>
    </message>
    <message>
        <source>Name of the model</source>
        <translation>Name of the model</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Folds</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Audit the cohort</source>
        <translation>Audit the cohort</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Train</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Advanced</translation>
    </message>
    <message>
        <source>Loss during training</source>
        <translation>Loss during training</translation>
    </message>
    <message>
        <source>&amp;Signal</source>
        <translation>&amp;Signal</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Kind</translation>
    </message>
    <message>
        <source>&amp;Positive label</source>
        <translation>&amp;Positive label</translation>
    </message>
    <message>
        <source>Train a model</source>
        <translation>Train a model</translation>
    </message>
    <message>
        <source>Folds of patients</source>
        <translation>Folds of patients</translation>
    </message>
    <message>
        <source>Leave one pair out</source>
        <translation>Leave one pair out</translation>
    </message>
    <message>
        <source>Hold 30% out</source>
        <translation>Hold 30% out</translation>
    </message>
    <message>
        <source>Test on %1</source>
        <translation>Test on %1</translation>
    </message>
    <message>
        <source>A model needs exactly two labels. Edit them in the cohort&apos;s table.</source>
        <translation>A model needs exactly two labels. Edit them in the cohort&apos;s table.</translation>
    </message>
    <message>
        <source>Each fold&apos;s loss appears here while the network trains.</source>
        <translation>Each fold&apos;s loss appears here while the network trains.</translation>
    </message>
    <message>
        <source>Press Train. The cohort is audited, and the model opens under Saved models.</source>
        <translation>Press Train. The cohort is audited, and the model opens under Saved models.</translation>
    </message>
    <message>
        <source>Hide advanced</source>
        <translation>Hide advanced</translation>
    </message>
    <message>
        <source>Audit %1</source>
        <translation>Audit %1</translation>
    </message>
    <message>
        <source>Train %1</source>
        <translation>Train %1</translation>
    </message>
    <message>
        <source>Clinician&apos;s conclusion</source>
        <translation>Clinician&apos;s conclusion</translation>
    </message>
    <message>
        <source>Clinician&apos;s name</source>
        <translation>Clinician&apos;s name</translation>
    </message>
    <message>
        <source>Your own reading of this visit. The report keeps it apart from the model&apos;s output.</source>
        <translation>Your own reading of this visit. The report keeps it apart from the model&apos;s output.</translation>
    </message>
    <message>
        <source>Saved on %1</source>
        <translation>Saved on %1</translation>
    </message>
    <message>
        <source>Save the conclusion</source>
        <translation>Save the conclusion</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probability</translation>
    </message>
    <message>
        <source>What to follow over the visits</source>
        <translation>What to follow over the visits</translation>
    </message>
    <message>
        <source>Results over all visits</source>
        <translation>Results over all visits</translation>
    </message>
    <message>
        <source>The course over the visits</source>
        <translation>The course over the visits</translation>
    </message>
    <message>
        <source>What moved the result</source>
        <translation>What moved the result</translation>
    </message>
    <message>
        <source>History or explanation</source>
        <translation>History or explanation</translation>
    </message>
    <message>
        <source>History</source>
        <translation>History</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Results</translation>
    </message>
    <message>
        <source>Patient id</source>
        <translation>Patient id</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Birth date</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sex</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>&amp;Id</source>
        <translation>&amp;Id</translation>
    </message>
    <message>
        <source>&amp;Birth date</source>
        <translation>&amp;Birth date</translation>
    </message>
    <message>
        <source>&amp;Sex</source>
        <translation>&amp;Sex</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>N&amp;otes</translation>
    </message>
    <message>
        <source>Add patient</source>
        <translation>Add patient</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Edit patient</translation>
    </message>
    <message>
        <source>%1 is no birth date.</source>
        <translation>%1 is no birth date.</translation>
    </message>
    <message>
        <source>Views of the visit</source>
        <translation>Views of the visit</translation>
    </message>
    <message>
        <source>Add recordings…</source>
        <translation>Add recordings…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Edit…</translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation>Merge…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>New visit…</source>
        <translation>New visit…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Summary</translation>
    </message>
    <message>
        <source>No recordings yet</source>
        <translation>No recordings yet</translation>
    </message>
    <message>
        <source>Choose Add recordings to import this patient&apos;s ABR or EEG, or note a visit without any.</source>
        <translation>Choose Add recordings to import this patient&apos;s ABR or EEG, or note a visit without any.</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>&amp;Export report…</translation>
    </message>
    <message>
        <source>Preview and &amp;print…</source>
        <translation>Preview and &amp;print…</translation>
    </message>
    <message>
        <source>Search patients</source>
        <translation>Search patients</translation>
    </message>
    <message>
        <source>Search by id or name</source>
        <translation>Search by id or name</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Add…</translation>
    </message>
    <message>
        <source>No patient matches</source>
        <translation>No patient matches</translation>
    </message>
    <message>
        <source>Try a part of the id or of the name.</source>
        <translation>Try a part of the id or of the name.</translation>
    </message>
    <message>
        <source>Import recordings…</source>
        <translation>Import recordings…</translation>
    </message>
    <message>
        <source>Create the demonstration clinic</source>
        <translation>Create the demonstration clinic</translation>
    </message>
    <message>
        <source>Welcome to Aurium</source>
        <translation>Welcome to Aurium</translation>
    </message>
    <message>
        <source>There are no patients yet. Import ABR, EEG or a cohort sheet, or drop them here.

To look around first, create a demonstration clinic of simulated patients, with a model and results.</source>
        <translation>There are no patients yet. Import ABR, EEG or a cohort sheet, or drop them here.

To look around first, create a demonstration clinic of simulated patients, with a model and results.</translation>
    </message>
    <message>
        <source>Id of the other record</source>
        <translation>Id of the other record</translation>
    </message>
    <message>
        <source>This record</source>
        <translation>This record</translation>
    </message>
    <message>
        <source>&amp;Other record&apos;s id</source>
        <translation>&amp;Other record&apos;s id</translation>
    </message>
    <message>
        <source>All that the other record holds moves here, and its id goes into the notes. This cannot be undone.</source>
        <translation>All that the other record holds moves here, and its id goes into the notes. This cannot be undone.</translation>
    </message>
    <message>
        <source>Merge records</source>
        <translation>Merge records</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Merge</translation>
    </message>
    <message>
        <source>Delete patient</source>
        <translation>Delete patient</translation>
    </message>
    <message>
        <source>Delete the patient %1?</source>
        <translation>Delete the patient %1?</translation>
    </message>
    <message>
        <source>Report preview</source>
        <translation>Report preview</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Close</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 of %2</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Print</translation>
    </message>
    <message>
        <source>Print the report</source>
        <translation>Print the report</translation>
    </message>
    <message>
        <source>The report has gone to the printer.</source>
        <translation>The report has gone to the printer.</translation>
    </message>
    <message>
        <source>The report&apos;s pages</source>
        <translation>The report&apos;s pages</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Print…</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Export report</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>undecided</translation>
    </message>
    <message>
        <source>Compute result</source>
        <translation>Compute result</translation>
    </message>
    <message>
        <source>%1: the model learned from no real patient</source>
        <translation>%1: the model learned from no real patient</translation>
    </message>
    <message>
        <source>Visit details</source>
        <translation>Visit details</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>Export report…</translation>
    </message>
    <message>
        <source>No result for this visit yet</source>
        <translation>No result for this visit yet</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Preview…</translation>
    </message>
    <message>
        <source>This visit has no recordings. Choose Add recordings, or another visit.</source>
        <translation>This visit has no recordings. Choose Add recordings, or another visit.</translation>
    </message>
    <message>
        <source>Train an %1 model or load a model file on the Models page. The recordings and the report are there without one.</source>
        <translation>Train an %1 model or load a model file on the Models page. The recordings and the report are there without one.</translation>
    </message>
    <message>
        <source>Choose a model above, then Compute result.</source>
        <translation>Choose a model above, then Compute result.</translation>
    </message>
    <message>
        <source>The result is stored.</source>
        <translation>The result is stored.</translation>
    </message>
    <message>
        <source>%1: give a number from %2 to %3, or leave it empty.</source>
        <translation>%1: give a number from %2 to %3, or leave it empty.</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1 at %2 Hz</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Side of the tinnitus</source>
        <translation>Side of the tinnitus</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Pitch</translation>
    </message>
    <message>
        <source>Therapy</source>
        <translation>Therapy</translation>
    </message>
    <message>
        <source>Delete visit…</source>
        <translation>Delete visit…</translation>
    </message>
    <message>
        <source>Tinnitus &amp;side</source>
        <translation>Tinnitus &amp;side</translation>
    </message>
    <message>
        <source>&amp;Pitch (Hz)</source>
        <translation>&amp;Pitch (Hz)</translation>
    </message>
    <message>
        <source>T&amp;HI (0 to 100)</source>
        <translation>T&amp;HI (0 to 100)</translation>
    </message>
    <message>
        <source>&amp;Annoyance (0 to 10)</source>
        <translation>&amp;Annoyance (0 to 10)</translation>
    </message>
    <message>
        <source>Audiogram (dB HL)</source>
        <translation>Audiogram (dB HL)</translation>
    </message>
    <message>
        <source>&amp;Therapy</source>
        <translation>&amp;Therapy</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notes</translation>
    </message>
    <message>
        <source>New visit</source>
        <translation>New visit</translation>
    </message>
    <message>
        <source>Delete the visit of %1?</source>
        <translation>Delete the visit of %1?</translation>
    </message>
    <message>
        <source>Its details and conclusion go too.</source>
        <translation>Its details and conclusion go too.</translation>
    </message>
    <message>
        <source>Delete visit</source>
        <translation>Delete visit</translation>
    </message>
    <message>
        <source>Zoom and export</source>
        <translation>Zoom and export</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Plot</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom in</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Zoom out</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Reset zoom</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Export plot</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>Export as %1…</translation>
    </message>
    <message>
        <source> at %1, %2</source>
        <translation> at %1, %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 at %2</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (set by the clinician)</source>
        <translation>%1 threshold: %2 (set by the clinician)</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (proposed)</source>
        <translation>%1 threshold: %2 (proposed)</translation>
    </message>
    <message>
        <source>Waves and thresholds</source>
        <translation>Waves and thresholds</translation>
    </message>
    <message>
        <source>Replicates are drawn faint behind their mean. Hollow marks are automatic.</source>
        <translation>Replicates are drawn faint behind their mean. Hollow marks are automatic.</translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation>Conditions: %1</translation>
    </message>
    <message>
        <source>Annoy.</source>
        <translation>Annoy.</translation>
    </message>
    <message>
        <source>ABR thresholds</source>
        <translation>ABR thresholds</translation>
    </message>
    <message>
        <source>Model output</source>
        <translation>Model output</translation>
    </message>
    <message>
        <source>There is no earlier visit.</source>
        <translation>There is no earlier visit.</translation>
    </message>
    <message>
        <source>EEG: %1</source>
        <translation>EEG: %1</translation>
    </message>
    <message>
        <source>It could not be analysed. %1</source>
        <translation>It could not be analysed. %1</translation>
    </message>
    <message>
        <source>About the model %1</source>
        <translation>About the model %1</translation>
    </message>
    <message>
        <source>Model output for the %1</source>
        <translation>Model output for the %1</translation>
    </message>
    <message>
        <source>No model has been applied to this visit.</source>
        <translation>No model has been applied to this visit.</translation>
    </message>
    <message>
        <source>The printer does not take the page.</source>
        <translation>The printer does not take the page.</translation>
    </message>
    <message>
        <source>Check it, or export a PDF.</source>
        <translation>Check it, or export a PDF.</translation>
    </message>
    <message>
        <source>Version %1.</source>
        <translation>Version %1.</translation>
    </message>
    <message>
        <source>Auditory brainstem response</source>
        <translation>Auditory brainstem response</translation>
    </message>
    <message>
        <source>Electroencephalogram</source>
        <translation>Electroencephalogram</translation>
    </message>
    <message>
        <source>Auditory brainstem response and EEG</source>
        <translation>Auditory brainstem response and EEG</translation>
    </message>
    <message>
        <source>%1, visit of %2</source>
        <translation>%1, visit of %2</translation>
    </message>
    <message>
        <source>%1: this is no real patient</source>
        <translation>%1: this is no real patient</translation>
    </message>
    <message>
        <source>Report made on %1</source>
        <translation>Report made on %1</translation>
    </message>
    <message>
        <source>Age and sex</source>
        <translation>Age and sex</translation>
    </message>
    <message>
        <source>Written on %1.</source>
        <translation>Written on %1.</translation>
    </message>
    <message>
        <source>Clinician</source>
        <translation>Clinician</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signature</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Recording %1</translation>
    </message>
    <message>
        <source>Study: %1</source>
        <translation>Study: %1</translation>
    </message>
    <message>
        <source>%1: these figures support no claim of accuracy</source>
        <translation>%1: these figures support no claim of accuracy</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>Follow the des&amp;ktop</source>
        <translation>Follow the des&amp;ktop</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Light</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dark</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Backups</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Made</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Size</translation>
    </message>
    <message>
        <source>Out of reach</source>
        <translation>Out of reach</translation>
    </message>
    <message>
        <source>Daily backups to keep</source>
        <translation>Daily backups to keep</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>&amp;Back up…</translation>
    </message>
    <message>
        <source>Backups and &amp;restore…</source>
        <translation>Backups and &amp;restore…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Back up</translation>
    </message>
    <message>
        <source>Daily backup</source>
        <translation>Daily backup</translation>
    </message>
    <message>
        <source>The daily backup has been made.</source>
        <translation>The daily backup has been made.</translation>
    </message>
    <message>
        <source>Restore another file…</source>
        <translation>Restore another file…</translation>
    </message>
    <message>
        <source>Daily backups are kept in %1. They are on the same disk as the database, so back up to another one too.</source>
        <translation>Daily backups are kept in %1. They are on the same disk as the database, so back up to another one too.</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restore…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restore</translation>
    </message>
    <message>
        <source>A job is still running. Wait for it, or cancel it.</source>
        <translation>A job is still running. Wait for it, or cancel it.</translation>
    </message>
    <message>
        <source>Go back to %1?</source>
        <translation>Go back to %1?</translation>
    </message>
    <message>
        <source>All that was added since leaves the database, and patients who were deleted since come back. The present state is backed up first.</source>
        <translation>All that was added since leaves the database, and patients who were deleted since come back. The present state is backed up first.</translation>
    </message>
    <message>
        <source>This is no picture that can be read (%1).</source>
        <translation>This is no picture that can be read (%1).</translation>
    </message>
    <message>
        <source>Save the logo as PNG or JPEG.</source>
        <translation>Save the logo as PNG or JPEG.</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choose…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remove</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Clinic</translation>
    </message>
    <message>
        <source>Printed at the top of every report</source>
        <translation>Printed at the top of every report</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Paper</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Letter</translation>
    </message>
    <message>
        <source>&amp;Clinic</source>
        <translation>&amp;Clinic</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Paper</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Language</translation>
    </message>
    <message>
        <source>Report settings</source>
        <translation>Report settings</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Cancelling…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;View</translation>
    </message>
    <message>
        <source>&amp;Find patient</source>
        <translation>&amp;Find patient</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>&amp;Refresh</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>L&amp;anguage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Help</translation>
    </message>
    <message>
        <source>&amp;Patients</source>
        <translation>&amp;Patients</translation>
    </message>
    <message>
        <source>&amp;Models</source>
        <translation>&amp;Models</translation>
    </message>
    <message>
        <source>F&amp;eatures</source>
        <translation>F&amp;eatures</translation>
    </message>
    <message>
        <source>&amp;Studies</source>
        <translation>&amp;Studies</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>&amp;Import files…</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>Import a &amp;folder…</translation>
    </message>
    <message>
        <source>&amp;Add patient…</source>
        <translation>&amp;Add patient…</translation>
    </message>
    <message>
        <source>&amp;Load a model file…</source>
        <translation>&amp;Load a model file…</translation>
    </message>
    <message>
        <source>Report &amp;settings…</source>
        <translation>Report &amp;settings…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quit</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;About Aurium</source>
        <translation>&amp;About Aurium</translation>
    </message>
    <message>
        <source>About Aurium</source>
        <translation>About Aurium</translation>
    </message>
    <message>
        <source>Aurium %1, free software under the GNU GPL, version 3 or later.</source>
        <translation>Aurium %1, free software under the GNU GPL, version 3 or later.</translation>
    </message>
    <message>
        <source>Database: %1</source>
        <translation>Database: %1</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Language</translation>
    </message>
    <message>
        <source>A job or a dialog is open, so the language changes at the next start.</source>
        <translation>A job or a dialog is open, so the language changes at the next start.</translation>
    </message>
    <message>
        <source>A job is still running. Quit all the same?</source>
        <translation>A job is still running. Quit all the same?</translation>
    </message>
    <message>
        <source>It will be cancelled, and nothing of it is stored.</source>
        <translation>It will be cancelled, and nothing of it is stored.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quit</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Back</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contents</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>The manual is in English.</translation>
    </message>
    <message>
        <source>%1 is missing. Install Aurium again.</source>
        <translation>%1 is missing. Install Aurium again.</translation>
    </message>
    <message>
        <source>Submit to Slurm</source>
        <translation>Submit to Slurm</translation>
    </message>
    <message>
        <source>Show finished</source>
        <translation>Show finished</translation>
    </message>
    <message>
        <source>Part of the study</source>
        <translation>Part of the study</translation>
    </message>
    <message>
        <source>The cells&apos; results</source>
        <translation>The cells&apos; results</translation>
    </message>
    <message>
        <source>Heat map of the cells</source>
        <translation>Heat map of the cells</translation>
    </message>
    <message>
        <source>ROC curves of the best cells</source>
        <translation>ROC curves of the best cells</translation>
    </message>
    <message>
        <source>Needs sbatch on this computer. The cluster gets a pseudonymised copy of the cohort.</source>
        <translation>Needs sbatch on this computer. The cluster gets a pseudonymised copy of the cohort.</translation>
    </message>
    <message>
        <source>Compare models and settings</source>
        <translation>Compare models and settings</translation>
    </message>
    <message>
        <source>A study compares models on labelled recordings. Import a cohort sheet first.</source>
        <translation>A study compares models on labelled recordings. Import a cohort sheet first.</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Study %1</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Show finished gathers its cells.</source>
        <translation>Slurm has the job %1. Show finished gathers its cells.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Test on</source>
        <translation>Test on</translation>
    </message>
    <message>
        <source>The study file</source>
        <translation>The study file</translation>
    </message>
    <message>
        <source>Check of the study</source>
        <translation>Check of the study</translation>
    </message>
    <message>
        <source>Folder for the results</source>
        <translation>Folder for the results</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Open…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Save…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Folder…</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>Open a study</translation>
    </message>
    <message>
        <source>Studies (*.json);;All files (*)</source>
        <translation>Studies (*.json);;All files (*)</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Save the study</translation>
    </message>
    <message>
        <source>Folds of its own patients</source>
        <translation>Folds of its own patients</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Study</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>Other</translation>
    </message>
    <message>
        <source>Results with no probability (%1) are left out of the figures.</source>
        <translation>Results with no probability (%1) are left out of the figures.</translation>
    </message>
    <message>
        <source>Use recordings like the model&apos;s own, with its two labels.</source>
        <translation>Use recordings like the model&apos;s own, with its two labels.</translation>
    </message>
    <message>
        <source>There is no backup yet. Choose Back up in the File menu to make one now.</source>
        <translation>There is no backup yet. Choose Back up in the File menu to make one now.</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>a study</comment>
        <translation>Run</translation>
    </message>
    <message>
        <source>List who changed what, and when</source>
        <translation>List who changed what, and when</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Account</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Row</translation>
    </message>
    <message>
        <source>Only what concerns this patient</source>
        <translation>Only what concerns this patient</translation>
    </message>
    <message>
        <source>Go on even if that takes signed reports away</source>
        <translation>Go on even if that takes signed reports away</translation>
    </message>
    <message>
        <source>Add --yes to go on.</source>
        <translation>Add --yes to go on.</translation>
    </message>
    <message>
        <source>Fragments of an erased patient may remain in the database file. %1</source>
        <translation>Fragments of an erased patient may remain in the database file. %1</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 is empty.</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>Give it a value.</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Corrections</translation>
    </message>
    <message>
        <source>What levels count from: nHL, eHL, SL, SPL or peSPL</source>
        <translation>What levels count from: nHL, eHL, SL, SPL or peSPL</translation>
    </message>
    <message>
        <source>The frequency of a tone burst or a narrow chirp</source>
        <translation>The frequency of a tone burst or a narrow chirp</translation>
    </message>
    <message>
        <source>air, insert, headphone, speaker or bone</source>
        <translation>air, insert, headphone, speaker or bone</translation>
    </message>
    <message>
        <source>Stimuli a second</source>
        <translation>Stimuli a second</translation>
    </message>
    <message>
        <source>rarefaction, condensation or alternating</source>
        <translation>rarefaction, condensation or alternating</translation>
    </message>
    <message>
        <source>An ABR&apos;s channel: ipsi, contra or the device&apos;s number</source>
        <translation>An ABR&apos;s channel: ipsi, contra or the device&apos;s number</translation>
    </message>
    <message>
        <source>human or animal</source>
        <translation>human or animal</translation>
    </message>
    <message>
        <source>Whether the other ear had masking noise</source>
        <translation>Whether the other ear had masking noise</translation>
    </message>
    <message>
        <source>Whether these are runs with the tube clamped or with no stimulus</source>
        <translation>Whether these are runs with the tube clamped or with no stimulus</translation>
    </message>
    <message>
        <source>Turn the recording upside down</source>
        <translation>Turn the recording upside down</translation>
    </message>
    <message>
        <source>Join traces that differ only in words or settings that are not understood</source>
        <translation>Join traces that differ only in words or settings that are not understood</translation>
    </message>
    <message>
        <source>No patient&apos;s id is stated</source>
        <translation>No patient&apos;s id is stated</translation>
    </message>
    <message>
        <source>Patient %1</source>
        <translation>Patient %1</translation>
    </message>
    <message>
        <source>The file holds %1 patients.</source>
        <translation>The file holds %1 patients.</translation>
    </message>
    <message>
        <source>The one patient to read from a file of several</source>
        <translation>The one patient to read from a file of several</translation>
    </message>
    <message>
        <source>Visits to sign</source>
        <translation>Visits to sign</translation>
    </message>
    <message>
        <source>No visit awaits signing</source>
        <translation>No visit awaits signing</translation>
    </message>
    <message>
        <source>Only visits that await signing</source>
        <translation>Only visits that await signing</translation>
    </message>
    <message>
        <source>The report has no version %1.</source>
        <translation>The report has no version %1.</translation>
    </message>
    <message>
        <source>The newest is %1.</source>
        <translation>The newest is %1.</translation>
    </message>
    <message>
        <source>The visit of %1 is not signed.</source>
        <translation>The visit of %1 is not signed.</translation>
    </message>
    <message>
        <source>Leave out the id, the name, the birth date and text that may hold them</source>
        <translation>Leave out the id, the name, the birth date and text that may hold them</translation>
    </message>
    <message>
        <source>Write the stored PDF that was signed</source>
        <translation>Write the stored PDF that was signed</translation>
    </message>
    <message>
        <source>Which version (default: the newest)</source>
        <translation>Which version (default: the newest)</translation>
    </message>
    <message>
        <source>Sign a visit&apos;s report, which is then kept for good</source>
        <translation>Sign a visit&apos;s report, which is then kept for good</translation>
    </message>
    <message>
        <source>Who signs</source>
        <translation>Who signs</translation>
    </message>
    <message>
        <source>The conclusion (default: the stored one)</source>
        <translation>The conclusion (default: the stored one)</translation>
    </message>
    <message>
        <source>Why a signed visit is amended</source>
        <translation>Why a signed visit is amended</translation>
    </message>
    <message>
        <source>With --slurm or --prepare: also write what the codes stand for</source>
        <translation>With --slurm or --prepare: also write what the codes stand for</translation>
    </message>
    <message>
        <source>Options for reading and correcting apply to files, not to a stored patient.</source>
        <translation>Options for reading and correcting apply to files, not to a stored patient.</translation>
    </message>
    <message>
        <source>Correct the stored recording with “recording set”.</source>
        <translation>Correct the stored recording with “recording set”.</translation>
    </message>
    <message>
        <source>These are not the signed findings, which follow another rule.</source>
        <translation>These are not the signed findings, which follow another rule.</translation>
    </message>
    <message>
        <source>It states another patient than the files before it.</source>
        <translation>It states another patient than the files before it.</translation>
    </message>
    <message>
        <source>Name the files of one patient. If they are one person&apos;s, import them with --patient.</source>
        <translation>Name the files of one patient. If they are one person&apos;s, import them with --patient.</translation>
    </message>
    <message>
        <source>How to judge a response (default: as the clinic has chosen)</source>
        <translation>How to judge a response (default: as the clinic has chosen)</translation>
    </message>
    <message>
        <source>air conduction</source>
        <translation>air conduction</translation>
    </message>
    <message>
        <source>insert earphones</source>
        <translation>insert earphones</translation>
    </message>
    <message>
        <source>headphones</source>
        <translation>headphones</translation>
    </message>
    <message>
        <source>loudspeaker</source>
        <translation>loudspeaker</translation>
    </message>
    <message>
        <source>bone conduction</source>
        <translation>bone conduction</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>masked</translation>
    </message>
    <message>
        <source>unmasked</source>
        <translation>unmasked</translation>
    </message>
    <message>
        <source>rarefaction</source>
        <translation>rarefaction</translation>
    </message>
    <message>
        <source>condensation</source>
        <translation>condensation</translation>
    </message>
    <message>
        <source>alternating polarity</source>
        <translation>alternating polarity</translation>
    </message>
    <message>
        <source>rarefaction and condensation, added</source>
        <translation>rarefaction and condensation, added</translation>
    </message>
    <message>
        <source>human</source>
        <translation>human</translation>
    </message>
    <message>
        <source>animal</source>
        <translation>animal</translation>
    </message>
    <message>
        <source>%1 dB eHL</source>
        <translation>%1 dB eHL</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Air</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>Bone</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Gap</translation>
    </message>
    <message>
        <source>%1 at %2 dB</source>
        <translation>%1 at %2 dB</translation>
    </message>
    <message>
        <source>Outside the norms: %1.</source>
        <translation>Outside the norms: %1.</translation>
    </message>
    <message>
        <source>the unstated rate</source>
        <translation>the unstated rate</translation>
    </message>
    <message>
        <source>From %1 to %2, wave V at %3 shifts by %4 ms.</source>
        <translation>From %1 to %2, wave V at %3 shifts by %4 ms.</translation>
    </message>
    <message>
        <source>V/I ratio %1 at %2.</source>
        <translation>V/I ratio %1 at %2.</translation>
    </message>
    <message>
        <source>Wave I grows by %1 nV/dB.</source>
        <translation>Wave I grows by %1 nV/dB.</translation>
    </message>
    <message>
        <source>The traces look upside down.</source>
        <translation>The traces look upside down.</translation>
    </message>
    <message>
        <source>There is a cochlear microphonic but no neural response, which suggests auditory neuropathy.</source>
        <translation>There is a cochlear microphonic but no neural response, which suggests auditory neuropathy.</translation>
    </message>
    <message>
        <source>Without masking, the response at %1 may be the other ear&apos;s.</source>
        <translation>Without masking, the response at %1 may be the other ear&apos;s.</translation>
    </message>
    <message>
        <source>Without masking, a response by bone may be the other ear&apos;s.</source>
        <translation>Without masking, a response by bone may be the other ear&apos;s.</translation>
    </message>
    <message>
        <source>Threshold %1.</source>
        <translation>Threshold %1.</translation>
    </message>
    <message>
        <source>No response at %1</source>
        <translation>No response at %1</translation>
    </message>
    <message>
        <source>Example: BSA 2019, inserts</source>
        <translation>Example: BSA 2019, inserts</translation>
    </message>
    <message>
        <source>they are for the ipsilateral channel</source>
        <translation>they are for the ipsilateral channel</translation>
    </message>
    <message>
        <source>they are for %1</source>
        <translation>they are for %1</translation>
    </message>
    <message>
        <source>they are for a rate of %1</source>
        <translation>they are for a rate of %1</translation>
    </message>
    <message>
        <source>they are for rates up to %1</source>
        <translation>they are for rates up to %1</translation>
    </message>
    <message>
        <source>they are for one sex (%1)</source>
        <translation>they are for one sex (%1)</translation>
    </message>
    <message>
        <source>they hold up to the age of %1</source>
        <translation>they hold up to the age of %1</translation>
    </message>
    <message>
        <source>In animals, levels are judged by wave I.</source>
        <translation>In animals, levels are judged by wave I.</translation>
    </message>
    <message>
        <source>Responses are judged by the UK rule: at least 40 nV, and three times the noise.</source>
        <translation>Responses are judged by the UK rule: at least 40 nV, and three times the noise.</translation>
    </message>
    <message>
        <source>Responses are judged by Aurium&apos;s rule, which weighs replicates, neighbouring levels and noise.</source>
        <translation>Responses are judged by Aurium&apos;s rule, which weighs replicates, neighbouring levels and noise.</translation>
    </message>
    <message>
        <source>Go lower: try %1 dB</source>
        <translation>Go lower: try %1 dB</translation>
    </message>
    <message>
        <source>Go higher: try %1 dB</source>
        <translation>Go higher: try %1 dB</translation>
    </message>
    <message>
        <source>Try %1 dB</source>
        <translation>Try %1 dB</translation>
    </message>
    <message>
        <source>Repeat %1 dB</source>
        <translation>Repeat %1 dB</translation>
    </message>
    <message>
        <source>This is a database, a part of one or a backup, and was left as it is.</source>
        <translation>This is a database, a part of one or a backup, and was left as it is.</translation>
    </message>
    <message>
        <source>The file ends in the middle of a row, so the traces may be too short.</source>
        <translation>The file ends in the middle of a row, so the traces may be too short.</translation>
    </message>
    <message>
        <source>Some traces state no id. They were given to the only patient that they fit.</source>
        <translation>Some traces state no id. They were given to the only patient that they fit.</translation>
    </message>
    <message>
        <source>The file holds traces of %1 days, which are kept apart.</source>
        <translation>The file holds traces of %1 days, which are kept apart.</translation>
    </message>
    <message>
        <source>The file&apos;s date cannot be read, or can be read in two ways, and was not used.</source>
        <translation>The file&apos;s date cannot be read, or can be read in two ways, and was not used.</translation>
    </message>
    <message>
        <source>Some cells in the column %1 are errors or formulas with no saved result, and were taken as empty.</source>
        <translation>Some cells in the column %1 are errors or formulas with no saved result, and were taken as empty.</translation>
    </message>
    <message>
        <source>The records state a gain of %1, which was not applied. Compare the amplitudes with those that BioSigRZ shows.</source>
        <translation>The records state a gain of %1, which was not applied. Compare the amplitudes with those that BioSigRZ shows.</translation>
    </message>
    <message>
        <source>The times were moved %1 ms earlier for the insert earphone, to fit the device&apos;s own marks. Compare the latencies with the device&apos;s.</source>
        <translation>The times were moved %1 ms earlier for the insert earphone, to fit the device&apos;s own marks. Compare the latencies with the device&apos;s.</translation>
    </message>
    <message>
        <source>The file does not say when the stimulus came. It was taken to be in the middle of the %1 points, as is usual in SmartEP.</source>
        <translation>The file does not say when the stimulus came. It was taken to be in the middle of the %1 points, as is usual in SmartEP.</translation>
    </message>
    <message>
        <source>The unit of age in participants.json cannot be read, so the ages were not used.</source>
        <translation>The unit of age in participants.json cannot be read, so the ages were not used.</translation>
    </message>
    <message>
        <source>A silent run is far larger than the run at the highest level. If the levels are a masker&apos;s, no threshold can be read from them.</source>
        <translation>A silent run is far larger than the run at the highest level. If the levels are a masker&apos;s, no threshold can be read from them.</translation>
    </message>
    <message>
        <source>The JSON file beside the table does not describe %1, so only its title was read.</source>
        <translation>The JSON file beside the table does not describe %1, so only its title was read.</translation>
    </message>
    <message>
        <source>%1 chirp</source>
        <translation>%1 chirp</translation>
    </message>
    <message>
        <source>control run</source>
        <translation>control run</translation>
    </message>
    <message>
        <source>turned upside down</source>
        <translation>turned upside down</translation>
    </message>
    <message>
        <source>joined despite what is not understood</source>
        <translation>joined despite what is not understood</translation>
    </message>
    <message>
        <source>no longer %1</source>
        <translation>no longer %1</translation>
    </message>
    <message>
        <source>This is an EEG, so these corrections for an ABR were not applied: %1.</source>
        <translation>This is an EEG, so these corrections for an ABR were not applied: %1.</translation>
    </message>
    <message>
        <source>The title %1 can be read in more than one way. It was read as: %2.</source>
        <translation>The title %1 can be read in more than one way. It was read as: %2.</translation>
    </message>
    <message>
        <source>%1 disagrees with the titles of some traces, and was followed.</source>
        <translation>%1 disagrees with the titles of some traces, and was followed.</translation>
    </message>
    <message>
        <source>The numbers under %1 are not understood. They look like measurements, so they keep no traces apart.</source>
        <translation>The numbers under %1 are not understood. They look like measurements, so they keep no traces apart.</translation>
    </message>
    <message>
        <source>Empty cells in row %1 were taken as merged with the title to their left.</source>
        <translation>Empty cells in row %1 were taken as merged with the title to their left.</translation>
    </message>
    <message>
        <source>Taken from a line above the table: %1.</source>
        <translation>Taken from a line above the table: %1.</translation>
    </message>
    <message>
        <source>Taken from the name of the sheet %1: %2.</source>
        <translation>Taken from the name of the sheet %1: %2.</translation>
    </message>
    <message>
        <source>The name of the sheet %1 disagrees with some of its titles. The titles were followed.</source>
        <translation>The name of the sheet %1 disagrees with some of its titles. The titles were followed.</translation>
    </message>
    <message>
        <source>%1 is the average of the runs beside it, and was left out, since it is no replicate.</source>
        <translation>%1 is the average of the runs beside it, and was left out, since it is no replicate.</translation>
    </message>
    <message>
        <source>The trace %1 is empty, and was left out.</source>
        <translation>The trace %1 is empty, and was left out.</translation>
    </message>
    <message>
        <source>The trace %1 is too short to hold a response, and was left out.</source>
        <translation>The trace %1 is too short to hold a response, and was left out.</translation>
    </message>
    <message>
        <source>The trace %1 ends early, at %2 ms, and was read as far as it goes.</source>
        <translation>The trace %1 ends early, at %2 ms, and was read as far as it goes.</translation>
    </message>
    <message>
        <source>The sample rate that was given (--rate) was not used, because the file has its own times.</source>
        <translation>The sample rate that was given (--rate) was not used, because the file has its own times.</translation>
    </message>
    <message>
        <source>The sheet that was named (--sheet) was not looked for, because the file is no workbook.</source>
        <translation>The sheet that was named (--sheet) was not looked for, because the file is no workbook.</translation>
    </message>
    <message>
        <source>The encoding that was given (--encoding) was not used for this file.</source>
        <translation>The encoding that was given (--encoding) was not used for this file.</translation>
    </message>
    <message>
        <source>This is an ABR, so the task and the event codes were not applied.</source>
        <translation>This is an ABR, so the task and the event codes were not applied.</translation>
    </message>
    <message>
        <source>%1 in the sheet’s column %2 is not understood, and keeps these traces apart from others.</source>
        <translation>%1 in the sheet’s column %2 is not understood, and keeps these traces apart from others.</translation>
    </message>
    <message>
        <source>The column “frequency” was read as that of the ABR’s stimulus. If it is the pitch of the tinnitus, rename it.</source>
        <translation>The column “frequency” was read as that of the ABR’s stimulus. If it is the pitch of the tinnitus, rename it.</translation>
    </message>
    <message>
        <source>The column “control” was read as marking runs with no stimulus, which count in nothing. If it marks the control group, rename it.</source>
        <translation>The column “control” was read as marking runs with no stimulus, which count in nothing. If it marks the control group, rename it.</translation>
    </message>
    <message>
        <source>There is no eye or frontal channel by which to identify eye components.</source>
        <translation>There is no eye or frontal channel by which to identify eye components.</translation>
    </message>
    <message>
        <source>%1 kHz chirp</source>
        <translation>%1 kHz chirp</translation>
    </message>
    <message>
        <source>tone</source>
        <translation>tone</translation>
    </message>
    <message>
        <source>chirp</source>
        <translation>chirp</translation>
    </message>
    <message>
        <source>ipsilateral</source>
        <translation>ipsilateral</translation>
    </message>
    <message>
        <source>contralateral</source>
        <translation>contralateral</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>channel %1</translation>
    </message>
    <message>
        <source>filter %1–%2 Hz</source>
        <translation>filter %1–%2 Hz</translation>
    </message>
    <message>
        <source>filter from %1 Hz</source>
        <translation>filter from %1 Hz</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>the stimulus</source>
        <translation>the stimulus</translation>
    </message>
    <message>
        <source>the transducer</source>
        <translation>the transducer</translation>
    </message>
    <message>
        <source>the masking</source>
        <translation>the masking</translation>
    </message>
    <message>
        <source>the rate</source>
        <translation>the rate</translation>
    </message>
    <message>
        <source>the channel</source>
        <translation>the channel</translation>
    </message>
    <message>
        <source>the species</source>
        <translation>the species</translation>
    </message>
    <message>
        <source>the filter</source>
        <translation>the filter</translation>
    </message>
    <message>
        <source>the level reference</source>
        <translation>the level reference</translation>
    </message>
    <message>
        <source>words of their titles</source>
        <translation>words of their titles</translation>
    </message>
    <message>
        <source>%1 (%2 or %3)</source>
        <translation>%1 (%2 or %3)</translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, join them (--join).</source>
        <translation>Traces were kept apart as separate series, because they differ in %1. If they are alike, join them (--join).</translation>
    </message>
    <message>
        <source>A control run fits no series, and is shown beside none.</source>
        <translation>A control run fits no series, and is shown beside none.</translation>
    </message>
    <message>
        <source>%1: the traces look upside down, as with swapped leads, and the marks would then be wrong. If so, turn them over (--invert).</source>
        <translation>%1: the traces look upside down, as with swapped leads, and the marks would then be wrong. If so, turn them over (--invert).</translation>
    </message>
    <message>
        <source>An earlier version of Aurium pooled traces of this visit that were recorded under different conditions. They are now separate series, so earlier reports and results may differ.</source>
        <translation>An earlier version of Aurium pooled traces of this visit that were recorded under different conditions. They are now separate series, so earlier reports and results may differ.</translation>
    </message>
    <message numerus="yes">
        <source>%1 Cleared: %n edit(s) that had been made on the pooled traces.</source>
        <translation>
            <numerusform>%1 Cleared: %n edit that had been made on the pooled traces.</numerusform>
            <numerusform>%1 Cleared: %n edits that had been made on the pooled traces.</numerusform>
        </translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, state that condition for all of them.</source>
        <translation>Traces were kept apart as separate series, because they differ in %1. If they are alike, state that condition for all of them.</translation>
    </message>
    <message>
        <source>Values that are not numbers (%1) were replaced by the previous value.</source>
        <translation>Values that are not numbers (%1) were replaced by the previous value.</translation>
    </message>
    <message>
        <source>The kind %1 does not use the setting %2.</source>
        <translation>The kind %1 does not use the setting %2.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trace(s) of control runs, other channels or the other conduction.</source>
        <translation>
            <numerusform>Left out: %n trace of a control run, another channel or the other conduction.</numerusform>
            <numerusform>Left out: %n traces of control runs, other channels or the other conduction.</numerusform>
        </translation>
    </message>
    <message>
        <source>The test cohort was recorded under conditions that the training cohort lacks: %1.</source>
        <translation>The test cohort was recorded under conditions that the training cohort lacks: %1.</translation>
    </message>
    <message>
        <source>Corrected after the import: %1.</source>
        <translation>Corrected after the import: %1.</translation>
    </message>
    <message>
        <source>Corrected after the import for %1: %2.</source>
        <translation>Corrected after the import for %1: %2.</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1; or %2</translation>
    </message>
    <message>
        <source>The conditions (%1) are not those that the model was trained on (%2).</source>
        <translation>The conditions (%1) are not those that the model was trained on (%2).</translation>
    </message>
    <message>
        <source>This ear has only control runs, or traces by a channel or conduction that the model does not read.</source>
        <translation>This ear has only control runs, or traces by a channel or conduction that the model does not read.</translation>
    </message>
    <message>
        <source>Left out as recorded under other conditions: %1.</source>
        <translation>Left out as recorded under other conditions: %1.</translation>
    </message>
    <message>
        <source>%1 is not a span.</source>
        <translation>%1 is not a span.</translation>
    </message>
    <message>
        <source>%1 is not a frequency band.</source>
        <translation>%1 is not a frequency band.</translation>
    </message>
    <message>
        <source>Aurium cannot resample to %1 Hz.</source>
        <translation>Aurium cannot resample to %1 Hz.</translation>
    </message>
    <message>
        <source>This description of the traces is damaged.</source>
        <translation>This description of the traces is damaged.</translation>
    </message>
    <message>
        <source>Export the cohort again, or remove this file to read the table alone.</source>
        <translation>Export the cohort again, or remove this file to read the table alone.</translation>
    </message>
    <message>
        <source>No ABR traces were found: this is not an ABR table, a cohort sheet or a device&apos;s export that Aurium reads.</source>
        <translation>No ABR traces were found: this is not an ABR table, a cohort sheet or a device&apos;s export that Aurium reads.</translation>
    </message>
    <message>
        <source>Export the waveform with AEP to ASCII again.</source>
        <translation>Export the waveform with AEP to ASCII again.</translation>
    </message>
    <message>
        <source>There are more values than the header states.</source>
        <translation>There are more values than the header states.</translation>
    </message>
    <message>
        <source>The row has %1 values, but the header calls for %2.</source>
        <translation>The row has %1 values, but the header calls for %2.</translation>
    </message>
    <message>
        <source>The header lacks a list of 1 to %1 levels.</source>
        <translation>The header lacks a list of 1 to %1 levels.</translation>
    </message>
    <message>
        <source>The row has %1 values, but there are %2 levels.</source>
        <translation>The row has %1 values, but there are %2 levels.</translation>
    </message>
    <message>
        <source>%1 is stated twice, with different values.</source>
        <translation>%1 is stated twice, with different values.</translation>
    </message>
    <message>
        <source>Give each patient and day a sheet of their own, or state them in a column.</source>
        <translation>Give each patient and day a sheet of their own, or state them in a column.</translation>
    </message>
    <message>
        <source>The row names no patient, and the table holds several.</source>
        <translation>The row names no patient, and the table holds several.</translation>
    </message>
    <message>
        <source>Give every row its patient&apos;s id.</source>
        <translation>Give every row its patient&apos;s id.</translation>
    </message>
    <message>
        <source>The date %1 cannot be read, or can be read in two ways.</source>
        <translation>The date %1 cannot be read, or can be read in two ways.</translation>
    </message>
    <message>
        <source>This .arf file is BioSigRP&apos;s, and only BioSigRZ&apos;s can be read.</source>
        <translation>This .arf file is BioSigRP&apos;s, and only BioSigRZ&apos;s can be read.</translation>
    </message>
    <message>
        <source>Export its records as text.</source>
        <translation>Export its records as text.</translation>
    </message>
    <message>
        <source>The .arf file&apos;s index does not fit its content.</source>
        <translation>The .arf file&apos;s index does not fit its content.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequency</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Transducer</translation>
    </message>
    <message>
        <source>Stimulus rate</source>
        <translation>Stimulus rate</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarity</translation>
    </message>
    <message>
        <source>Control run</source>
        <translation>Control run</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Species</translation>
    </message>
    <message>
        <source>Not understood</source>
        <translation>Not understood</translation>
    </message>
    <message>
        <source>This MATLAB file is not an EEGLAB dataset, or is damaged: %1 is missing or does not fit.</source>
        <translation>This MATLAB file is not an EEGLAB dataset, or is damaged: %1 is missing or does not fit.</translation>
    </message>
    <message>
        <source>Save each patient&apos;s traces in a file of their own.</source>
        <translation>Save each patient&apos;s traces in a file of their own.</translation>
    </message>
    <message>
        <source>Import it, which keeps patients apart, or name one with --subject: %1.</source>
        <translation>Import it, which keeps patients apart, or name one with --subject: %1.</translation>
    </message>
    <message>
        <source>The file holds more than %L1 patients or visits.</source>
        <translation>The file holds more than %L1 patients or visits.</translation>
    </message>
    <message>
        <source>The file states no patient %1.</source>
        <translation>The file states no patient %1.</translation>
    </message>
    <message>
        <source>Leave out --subject.</source>
        <translation>Leave out --subject.</translation>
    </message>
    <message>
        <source>Its patients are: %1.</source>
        <translation>Its patients are: %1.</translation>
    </message>
    <message>
        <source>The file holds %1 patients, and only one can be read here.</source>
        <translation>The file holds %1 patients, and only one can be read here.</translation>
    </message>
    <message>
        <source>Eaton-Peabody CFTS 3</source>
        <translation>Eaton-Peabody CFTS 3</translation>
    </message>
    <message>
        <source>TDT BioSigRZ .arf</source>
        <translation>TDT BioSigRZ .arf</translation>
    </message>
    <message>
        <source>TDT BioSig text</source>
        <translation>TDT BioSig text</translation>
    </message>
    <message>
        <source>Bio-logic ASCII</source>
        <translation>Bio-logic ASCII</translation>
    </message>
    <message>
        <source>A formula has no saved result.</source>
        <translation>A formula has no saved result.</translation>
    </message>
    <message>
        <source>Open the workbook in a spreadsheet program and save it again.</source>
        <translation>Open the workbook in a spreadsheet program and save it again.</translation>
    </message>
    <message>
        <source>A cell shows the error %1.</source>
        <translation>A cell shows the error %1.</translation>
    </message>
    <message>
        <source>Correct its formula, or type the value.</source>
        <translation>Correct its formula, or type the value.</translation>
    </message>
    <message>
        <source>%1. Needs LibTorch, which this build lacks.</source>
        <translation>%1. Needs LibTorch, which this build lacks.</translation>
    </message>
    <message>
        <source>It accepts these words: %1.</source>
        <translation>It accepts these words: %1.</translation>
    </message>
    <message>
        <source>%1 is not a valid value for the setting %2.</source>
        <translation>%1 is not a valid value for the setting %2.</translation>
    </message>
    <message>
        <source>Channels, separated by commas</source>
        <translation>Channels, separated by commas</translation>
    </message>
    <message>
        <source>Traces by air or bone conduction</source>
        <translation>Traces by air or bone conduction</translation>
    </message>
    <message>
        <source>The cohort has no trace for conduction=%1, beside control runs and other channels.</source>
        <translation>The cohort has no trace for conduction=%1, beside control runs and other channels.</translation>
    </message>
    <message>
        <source>Set conduction to air, bone or any.</source>
        <translation>Set conduction to air, bone or any.</translation>
    </message>
    <message>
        <source>No trace for conduction=%1 has the label %2.</source>
        <translation>No trace for conduction=%1 has the label %2.</translation>
    </message>
    <message>
        <source>This kind of model needs LibTorch, and Aurium was built without it.</source>
        <translation>This kind of model needs LibTorch, and Aurium was built without it.</translation>
    </message>
    <message>
        <source>Use another kind, such as auto, or a build with LibTorch.</source>
        <translation>Use another kind, such as auto, or a build with LibTorch.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>name</translation>
    </message>
    <message>
        <source>birth date</source>
        <translation>birth date</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>sex</translation>
    </message>
    <message>
        <source>age</source>
        <translation>age</translation>
    </message>
    <message>
        <source>id in the file</source>
        <translation>id in the file</translation>
    </message>
    <message>
        <source>%1 is not a valid fold scheme.</source>
        <translation>%1 is not a valid fold scheme.</translation>
    </message>
    <message>
        <source>There is no recording %1.</source>
        <translation>There is no recording %1.</translation>
    </message>
    <message>
        <source>Look it up in the list of the patient&apos;s recordings.</source>
        <translation>Look it up in the list of the patient&apos;s recordings.</translation>
    </message>
    <message>
        <source>The database was restored during the import. Nothing was stored.</source>
        <translation>The database was restored during the import. Nothing was stored.</translation>
    </message>
    <message>
        <source>The signed report is missing, or is not what was signed.</source>
        <translation>The signed report is missing, or is not what was signed.</translation>
    </message>
    <message>
        <source>%1, visit of %2, version %3, signed by %4</source>
        <translation>%1, visit of %2, version %3, signed by %4</translation>
    </message>
    <message>
        <source>The backup lacks these signed reports, so restoring it takes them away:</source>
        <translation>The backup lacks these signed reports, so restoring it takes them away:</translation>
    </message>
    <message>
        <source>Not signed. Its report is a draft.</source>
        <translation>Not signed. Its report is a draft.</translation>
    </message>
    <message>
        <source>Changed since, and awaiting an amendment: %1.</source>
        <translation>Changed since, and awaiting an amendment: %1.</translation>
    </message>
    <message>
        <source>Signed by %1 on %2.</source>
        <translation>Signed by %1 on %2.</translation>
    </message>
    <message>
        <source>Version %1, signed by %2 on %3.</source>
        <translation>Version %1, signed by %2 on %3.</translation>
    </message>
    <message>
        <source>The visit has been deleted or merged meanwhile.</source>
        <translation>The visit has been deleted or merged meanwhile.</translation>
    </message>
    <message>
        <source>Open the patient again.</source>
        <translation>Open the patient again.</translation>
    </message>
    <message>
        <source>the patient&apos;s details</source>
        <translation>the patient&apos;s details</translation>
    </message>
    <message>
        <source>the visit&apos;s date</source>
        <translation>the visit&apos;s date</translation>
    </message>
    <message>
        <source>the visit&apos;s details</source>
        <translation>the visit&apos;s details</translation>
    </message>
    <message>
        <source>the recordings</source>
        <translation>the recordings</translation>
    </message>
    <message>
        <source>the EEG&apos;s settings</source>
        <translation>the EEG&apos;s settings</translation>
    </message>
    <message>
        <source>the review of the ABR</source>
        <translation>the review of the ABR</translation>
    </message>
    <message>
        <source>the models&apos; results</source>
        <translation>the models&apos; results</translation>
    </message>
    <message>
        <source>the conclusion</source>
        <translation>the conclusion</translation>
    </message>
    <message>
        <source>This was changed elsewhere in the meantime, so your change was not stored.</source>
        <translation>This was changed elsewhere in the meantime, so your change was not stored.</translation>
    </message>
    <message>
        <source>Look at it again, and repeat your change if it is still needed.</source>
        <translation>Look at it again, and repeat your change if it is still needed.</translation>
    </message>
    <message>
        <source>The visit is no longer there: it was merged, deleted or taken away by a restore.</source>
        <translation>The visit is no longer there: it was merged, deleted or taken away by a restore.</translation>
    </message>
    <message>
        <source>This visit has a signed report, which is kept for good.</source>
        <translation>This visit has a signed report, which is kept for good.</translation>
    </message>
    <message>
        <source>Correct the visit, and sign an amendment that says why.</source>
        <translation>Correct the visit, and sign an amendment that says why.</translation>
    </message>
    <message>
        <source>Correct that, or copy the study&apos;s folder to the cluster and submit the script there.</source>
        <translation>Correct that, or copy the study&apos;s folder to the cluster and submit the script there.</translation>
    </message>
    <message>
        <source>This is not a plan with a task %1.</source>
        <translation>This is not a plan with a task %1.</translation>
    </message>
    <message>
        <source>★ %1 is the best of %2 cells. The best of a grid is optimistic: on new patients, expect less.</source>
        <translation>★ %1 is the best of %2 cells. The best of a grid is optimistic: on new patients, expect less.</translation>
    </message>
    <message numerus="yes">
        <source>Codes stand for %n text(s) that might name somebody. Only the key file, if you ask for one, says what they were.</source>
        <translation>
            <numerusform>A code stands for %n text that might name somebody. Only the key file, if you ask for one, says what it was.</numerusform>
            <numerusform>Codes stand for %n texts that might name somebody. Only the key file, if you ask for one, says what they were.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fragments may remain in the database file until Aurium next opens it and can write it anew. %1</source>
        <translation>Fragments may remain in the database file until Aurium next opens it and can write it anew. %1</translation>
    </message>
    <message>
        <source>These models have learned from the patient or name them, and may hold their signals: %1.</source>
        <translation>These models have learned from the patient or name them, and may hold their signals: %1.</translation>
    </message>
    <message>
        <source>A cohort that was named after the patient is now called %1.</source>
        <translation>A cohort that was named after the patient is now called %1.</translation>
    </message>
    <message>
        <source>%1 is not understood as %2.</source>
        <translation>%1 is not understood as %2.</translation>
    </message>
    <message>
        <source>Use a value such as: %1.</source>
        <translation>Use a value such as: %1.</translation>
    </message>
    <message>
        <source>%1: This may be someone other than the patient %2. What differs: %3.</source>
        <translation>%1: This may be someone other than the patient %2. What differs: %3.</translation>
    </message>
    <message>
        <source>Check that this is the patient %1. What differs from their other recordings: %2.</source>
        <translation>Check that this is the patient %1. What differs from their other recordings: %2.</translation>
    </message>
    <message>
        <source>Give each person an id of their own (--patient, --patient-from). If it is one person, correct the details, or import under a new id and merge the two records.</source>
        <translation>Give each person an id of their own (--patient, --patient-from). If it is one person, correct the details, or import under a new id and merge the two records.</translation>
    </message>
    <message>
        <source>It is stored with other conditions, which were kept. Correct them in the visit&apos;s Recordings tab, or with: recording set %1</source>
        <translation>It is stored with other conditions, which were kept. Correct them in the visit&apos;s Recordings tab, or with: recording set %1</translation>
    </message>
    <message>
        <source>It is in the visit of %1. Move it in that visit&apos;s Recordings tab, or with: recording move %2 --date %3</source>
        <translation>It is in the visit of %1. Move it in that visit&apos;s Recordings tab, or with: recording move %2 --date %3</translation>
    </message>
    <message>
        <source>The recording says that it is of someone other than %1. What differs: %2.</source>
        <translation>The recording says that it is of someone other than %1. What differs: %2.</translation>
    </message>
    <message>
        <source>If it is one person, correct the details, or move it to a new id and merge the two records.</source>
        <translation>If it is one person, correct the details, or move it to a new id and merge the two records.</translation>
    </message>
    <message>
        <source>The patient %1 has this signal already.</source>
        <translation>The patient %1 has this signal already.</translation>
    </message>
    <message>
        <source>Delete this recording instead.</source>
        <translation>Delete this recording instead.</translation>
    </message>
    <message numerus="yes">
        <source>%n edit(s) of marks or thresholds no longer applied, and went back to automatic.</source>
        <translation>
            <numerusform>%n edit of a mark or threshold no longer applied, and went back to automatic.</numerusform>
            <numerusform>%n edits of marks or thresholds no longer applied, and went back to automatic.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model&apos;s result rested on this recording. Compute it again.</source>
        <translation>A model&apos;s result rested on this recording. Compute it again.</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>Anonymous</translation>
    </message>
    <message>
        <source>[left out, since it may name the patient]</source>
        <translation>[left out, since it may name the patient]</translation>
    </message>
    <message>
        <source>Aurium&apos;s analysis of an EEG has changed since. The signed figures are those in the signed PDF.</source>
        <translation>Aurium&apos;s analysis of an EEG has changed since. The signed figures are those in the signed PDF.</translation>
    </message>
    <message>
        <source>A report is signed with the clinician&apos;s name.</source>
        <translation>A report is signed with the clinician&apos;s name.</translation>
    </message>
    <message>
        <source>Give the name.</source>
        <translation>Give the name.</translation>
    </message>
    <message>
        <source>The visit is signed already.</source>
        <translation>The visit is signed already.</translation>
    </message>
    <message>
        <source>To sign an amendment, give its reason (--reason).</source>
        <translation>To sign an amendment, give its reason (--reason).</translation>
    </message>
    <message>
        <source>The visit is not signed, so there is nothing to amend.</source>
        <translation>The visit is not signed, so there is nothing to amend.</translation>
    </message>
    <message>
        <source>Sign it without a reason, or name another visit.</source>
        <translation>Sign it without a reason, or name another visit.</translation>
    </message>
    <message>
        <source>Nothing was signed, because this has changed meanwhile: %1.</source>
        <translation>Nothing was signed, because this has changed meanwhile: %1.</translation>
    </message>
    <message>
        <source>Look at the visit again, then sign it.</source>
        <translation>Look at the visit again, then sign it.</translation>
    </message>
    <message>
        <source>Somebody else has signed this visit meanwhile.</source>
        <translation>Somebody else has signed this visit meanwhile.</translation>
    </message>
    <message>
        <source>Sign it first, or leave out --signed for a draft.</source>
        <translation>Sign it first, or leave out --signed for a draft.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Series</translation>
    </message>
    <message>
        <source>Pure-tone audiogram</source>
        <translation>Pure-tone audiogram</translation>
    </message>
    <message>
        <source>Corrections to dB eHL…</source>
        <translation>Corrections to dB eHL…</translation>
    </message>
    <message>
        <source>dB eHL is by the table %1.</source>
        <translation>dB eHL is by the table %1.</translation>
    </message>
    <message>
        <source>Enter the pure-tone audiogram under Details to see it here.</source>
        <translation>Enter the pure-tone audiogram under Details to see it here.</translation>
    </message>
    <message>
        <source>Fill in the example</source>
        <translation>Fill in the example</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>Holds for</translation>
    </message>
    <message>
        <source>Each number of dB is subtracted from thresholds that are stated in dB nHL, for all patients. The example&apos;s figures are second-hand: check them against your programme&apos;s.</source>
        <translation>Each number of dB is subtracted from thresholds that are stated in dB nHL, for all patients. The example&apos;s figures are second-hand: check them against your programme&apos;s.</translation>
    </message>
    <message>
        <source>%1 is no correction.</source>
        <translation>%1 is no correction.</translation>
    </message>
    <message>
        <source>Give a number of dB, or leave the cell empty.</source>
        <translation>Give a number of dB, or leave the cell empty.</translation>
    </message>
    <message>
        <source>Estimate hearing levels</source>
        <translation>Estimate hearing levels</translation>
    </message>
    <message>
        <source>Earphones</source>
        <translation>Earphones</translation>
    </message>
    <message>
        <source>Corrections in dB</source>
        <translation>Corrections in dB</translation>
    </message>
    <message>
        <source>Corrections to dB eHL</source>
        <translation>Corrections to dB eHL</translation>
    </message>
    <message>
        <source>Accept the suggestion</source>
        <translation>Accept the suggestion</translation>
    </message>
    <message>
        <source>Adopt the device&apos;s marks</source>
        <translation>Adopt the device&apos;s marks</translation>
    </message>
    <message>
        <source>Drag a mark, or use the keys:
1 to 5: wave · T: trough · ↑ ↓: level
← →: next peak, with Shift a nudge
Del: no wave · A: automatic · S: accept</source>
        <translation>Drag a mark, or use the keys:
1 to 5: wave · T: trough · ↑ ↓: level
← →: next peak, with Shift a nudge
Del: no wave · A: automatic · S: accept</translation>
    </message>
    <message>
        <source>confidence %1</source>
        <translation>confidence %1</translation>
    </message>
    <message>
        <source>Growth of wave I, or wave V by rate</source>
        <translation>Growth of wave I, or wave V by rate</translation>
    </message>
    <message>
        <source>The rule by which all patients&apos; responses are judged</source>
        <translation>The rule by which all patients&apos; responses are judged</translation>
    </message>
    <message>
        <source>Aurium&apos;s rule</source>
        <translation>Aurium&apos;s rule</translation>
    </message>
    <message>
        <source>UK rule</source>
        <translation>UK rule</translation>
    </message>
    <message>
        <source>Choose the rule</source>
        <translation>Choose the rule</translation>
    </message>
    <message>
        <source>any age</source>
        <translation>any age</translation>
    </message>
    <message>
        <source>up to 30</source>
        <translation>up to 30</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>up to</translation>
    </message>
    <message>
        <source>Each cell is a mean and its SD in ms, like 5.47 (0.12). Values more than two SDs from the mean are flagged. Each series gets the saved table that fits it best.</source>
        <translation>Each cell is a mean and its SD in ms, like 5.47 (0.12). Values more than two SDs from the mean are flagged. Each series gets the saved table that fits it best.</translation>
    </message>
    <message>
        <source>Series that they fit get another table, or none.</source>
        <translation>Series that they fit get another table, or none.</translation>
    </message>
    <message>
        <source>Highest age in years</source>
        <translation>Highest age in years</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Everyone</translation>
    </message>
    <message>
        <source>Air or bone</source>
        <translation>Air or bone</translation>
    </message>
    <message>
        <source>accept the suggestion</source>
        <translation>accept the suggestion</translation>
    </message>
    <message>
        <source>adopt the device&apos;s marks</source>
        <translation>adopt the device&apos;s marks</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>Join…</translation>
    </message>
    <message>
        <source>Turn over…</source>
        <translation>Turn over…</translation>
    </message>
    <message>
        <source>Average these traces as replicates?</source>
        <translation>Average these traces as replicates?</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Join</translation>
    </message>
    <message>
        <source>Turn this series over?</source>
        <translation>Turn this series over?</translation>
    </message>
    <message>
        <source>Turn over</source>
        <translation>Turn over</translation>
    </message>
    <message>
        <source>Minus the baseline</source>
        <translation>Minus the baseline</translation>
    </message>
    <message>
        <source>Hollow dots are this fold&apos;s training patients, and separate too well; trust the filled ones. Point at a dot for its waveform, and click to open the patient. Distances between t-SNE&apos;s clusters mean little.</source>
        <translation>Hollow dots are this fold&apos;s training patients, and separate too well; trust the filled ones. Point at a dot for its waveform, and click to open the patient. Distances between t-SNE&apos;s clusters mean little.</translation>
    </message>
    <message>
        <source>R in red and L in blue. Air: ○ ×, masked △ □. Bone: &lt; &gt;, masked [ ]. An arrow is no response, and a bar the air–bone gap.</source>
        <translation>R in red and L in blue. Air: ○ ×, masked △ □. Bone: &lt; &gt;, masked [ ]. An arrow is no response, and a bar the air–bone gap.</translation>
    </message>
    <message>
        <source>Growth of wave I</source>
        <translation>Growth of wave I</translation>
    </message>
    <message>
        <source>Wave V by rate</source>
        <translation>Wave V by rate</translation>
    </message>
    <message>
        <source>This needs several folds that test both labels.</source>
        <translation>This needs several folds that test both labels.</translation>
    </message>
    <message>
        <source>Difference of the polarities</source>
        <translation>Difference of the polarities</translation>
    </message>
    <message>
        <source>Device&apos;s marks</source>
        <translation>Device&apos;s marks</translation>
    </message>
    <message>
        <source>Suggestion, %1</source>
        <translation>Suggestion, %1</translation>
    </message>
    <message>
        <source>Ctrl</source>
        <extracomment>Short for a control run, on the axis of levels.</extracomment>
        <translation>Ctrl</translation>
    </message>
    <message>
        <source>no control run</source>
        <translation>no control run</translation>
    </message>
    <message>
        <source>Which traces to correct</source>
        <translation>Which traces to correct</translation>
    </message>
    <message>
        <source>All traces</source>
        <translation>All traces</translation>
    </message>
    <message>
        <source>The condition to set</source>
        <translation>The condition to set</translation>
    </message>
    <message>
        <source>The value to set</source>
        <translation>The value to set</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>Several</translation>
    </message>
    <message>
        <source>Turn the traces upside down, as after swapped electrodes</source>
        <translation>Turn the traces upside down, as after swapped electrodes</translation>
    </message>
    <message>
        <source>Chosen traces</source>
        <translation>Chosen traces</translation>
    </message>
    <message numerus="yes">
        <source>%n chosen trace(s)</source>
        <translation>
            <numerusform>%n chosen trace</numerusform>
            <numerusform>%n chosen traces</numerusform>
        </translation>
    </message>
    <message>
        <source>EEG is written as BIDS and ABR as tables, into a new folder. Ids become numbers, dates are shifted, and names, notes and file names are left out. Signals, age and sex stay. Labels, events and other texts become codes unless they are known to be safe.</source>
        <translation>EEG is written as BIDS and ABR as tables, into a new folder. Ids become numbers, dates are shifted, and names, notes and file names are left out. Signals, age and sex stay. Labels, events and other texts become codes unless they are known to be safe.</translation>
    </message>
    <message>
        <source>Added the patient</source>
        <translation>Added the patient</translation>
    </message>
    <message>
        <source>Changed the patient&apos;s details</source>
        <translation>Changed the patient&apos;s details</translation>
    </message>
    <message>
        <source>Merged another record into this one</source>
        <translation>Merged another record into this one</translation>
    </message>
    <message>
        <source>Added a visit</source>
        <translation>Added a visit</translation>
    </message>
    <message>
        <source>Changed a visit&apos;s details</source>
        <translation>Changed a visit&apos;s details</translation>
    </message>
    <message>
        <source>Deleted a visit</source>
        <translation>Deleted a visit</translation>
    </message>
    <message>
        <source>Changed the EEG&apos;s settings</source>
        <translation>Changed the EEG&apos;s settings</translation>
    </message>
    <message>
        <source>Exported a report</source>
        <translation>Exported a report</translation>
    </message>
    <message>
        <source>Printed a report</source>
        <translation>Printed a report</translation>
    </message>
    <message>
        <source>Signed a report</source>
        <translation>Signed a report</translation>
    </message>
    <message>
        <source>Signed an amendment</source>
        <translation>Signed an amendment</translation>
    </message>
    <message>
        <source>Exported a signed report</source>
        <translation>Exported a signed report</translation>
    </message>
    <message>
        <source>Imported a recording</source>
        <translation>Imported a recording</translation>
    </message>
    <message>
        <source>Labelled a recording</source>
        <translation>Labelled a recording</translation>
    </message>
    <message>
        <source>Named a recording&apos;s events</source>
        <translation>Named a recording&apos;s events</translation>
    </message>
    <message>
        <source>Chose a recording&apos;s ICA components</source>
        <translation>Chose a recording&apos;s ICA components</translation>
    </message>
    <message>
        <source>Corrected a recording</source>
        <translation>Corrected a recording</translation>
    </message>
    <message>
        <source>Moved a recording</source>
        <translation>Moved a recording</translation>
    </message>
    <message>
        <source>Deleted a recording</source>
        <translation>Deleted a recording</translation>
    </message>
    <message>
        <source>Edited the review of an ABR</source>
        <translation>Edited the review of an ABR</translation>
    </message>
    <message>
        <source>Computed a model&apos;s result</source>
        <translation>Computed a model&apos;s result</translation>
    </message>
    <message>
        <source>Wrote a conclusion</source>
        <translation>Wrote a conclusion</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Audit trail</translation>
    </message>
    <message>
        <source>The account is that of the operating system.</source>
        <translation>The account is that of the operating system.</translation>
    </message>
    <message>
        <source>Audit trail of %1</source>
        <translation>Audit trail of %1</translation>
    </message>
    <message>
        <source>Audit trail…</source>
        <translation>Audit trail…</translation>
    </message>
    <message>
        <source>Awaiting signing</source>
        <translation>Awaiting signing</translation>
    </message>
    <message>
        <source>Clear the box above the list to see all patients.</source>
        <translation>Clear the box above the list to see all patients.</translation>
    </message>
    <message>
        <source>Their recordings, labels, results, conclusions and signed reports are erased from the database, and this cannot be undone.</source>
        <translation>Their recordings, labels, results, conclusions and signed reports are erased from the database, and this cannot be undone.</translation>
    </message>
    <message>
        <source>Without the id, the name and the birth date. What you have typed is printed unless it mentions them, so read it before you share it.</source>
        <translation>Without the id, the name and the birth date. What you have typed is printed unless it mentions them, so read it before you share it.</translation>
    </message>
    <message>
        <source>Signed reports</source>
        <translation>Signed reports</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Changed since signing</source>
        <translation>Changed since signing</translation>
    </message>
    <message>
        <source>Review afresh</source>
        <translation>Review afresh</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Sign…</translation>
    </message>
    <message>
        <source>Signed reports…</source>
        <translation>Signed reports…</translation>
    </message>
    <message>
        <source>A signed visit keeps the marks and norms that it was signed with. Reviewing it afresh uses today&apos;s wave picker and norms, and needs an amendment.</source>
        <translation>A signed visit keeps the marks and norms that it was signed with. Reviewing it afresh uses today&apos;s wave picker and norms, and needs an amendment.</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>Amend…</translation>
    </message>
    <message>
        <source>Review as signed</source>
        <translation>Review as signed</translation>
    </message>
    <message>
        <source>Every version is kept as the PDF that was signed.</source>
        <translation>Every version is kept as the PDF that was signed.</translation>
    </message>
    <message>
        <source>No conclusion was written.</source>
        <translation>No conclusion was written.</translation>
    </message>
    <message>
        <source>Why the report is amended</source>
        <translation>Why the report is amended</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusion</translation>
    </message>
    <message>
        <source>&amp;Clinician</source>
        <translation>&amp;Clinician</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Reason</translation>
    </message>
    <message>
        <source>The findings and the PDF are stored for good under your name. A later change needs an amendment, and every version is kept.</source>
        <translation>The findings and the PDF are stored for good under your name. A later change needs an amendment, and every version is kept.</translation>
    </message>
    <message>
        <source>Sign an amendment</source>
        <translation>Sign an amendment</translation>
    </message>
    <message>
        <source>Sign the report</source>
        <translation>Sign the report</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Sign</translation>
    </message>
    <message>
        <source>kHz</source>
        <translation>kHz</translation>
    </message>
    <message>
        <source>Further series</source>
        <translation>Further series</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Findings</translation>
    </message>
    <message>
        <source>Signed in Aurium as %1</source>
        <translation>Signed in Aurium as %1</translation>
    </message>
    <message>
        <source>See the signed PDF</source>
        <translation>See the signed PDF</translation>
    </message>
    <message>
        <source>Draft of an amendment: not signed</source>
        <translation>Draft of an amendment: not signed</translation>
    </message>
    <message>
        <source>Draft: not signed</source>
        <translation>Draft: not signed</translation>
    </message>
    <message>
        <source>Copy: only the signed PDF counts</source>
        <translation>Copy: only the signed PDF counts</translation>
    </message>
    <message>
        <source>Amended report, version %1. Reason: %2</source>
        <translation>Amended report, version %1. Reason: %2</translation>
    </message>
    <message>
        <source>It replaces: %1</source>
        <translation>It replaces: %1</translation>
    </message>
    <message>
        <source>Written by %1 on %2.</source>
        <translation>Written by %1 on %2.</translation>
    </message>
    <message>
        <source>The files&apos; own names, birth dates and sexes are wrong: do not compare them</source>
        <translation>The files&apos; own names, birth dates and sexes are wrong: do not compare them</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Key</translation>
    </message>
    <message>
        <source>Nothing is given to set.</source>
        <translation>Nothing is given to set.</translation>
    </message>
    <message>
        <source>Add an option such as --ear left.</source>
        <translation>Add an option such as --ear left.</translation>
    </message>
    <message>
        <source>Corrected the recording %1.</source>
        <translation>Corrected the recording %1.</translation>
    </message>
    <message>
        <source>No place is given to move it to.</source>
        <translation>No place is given to move it to.</translation>
    </message>
    <message>
        <source>Add --to, --date or both.</source>
        <translation>Add --to, --date or both.</translation>
    </message>
    <message>
        <source>Moved the recording to %1, visit of %2.</source>
        <translation>Moved the recording to %1, visit of %2.</translation>
    </message>
    <message>
        <source>The recording %1 of %2 would be deleted.</source>
        <translation>The recording %1 of %2 would be deleted.</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings, or mend a wrong import</source>
        <translation>List a patient&apos;s recordings, or mend a wrong import</translation>
    </message>
    <message>
        <source>The recording&apos;s key, from recording list</source>
        <translation>The recording&apos;s key, from recording list</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings with their keys and warnings</source>
        <translation>List a patient&apos;s recordings with their keys and warnings</translation>
    </message>
    <message>
        <source>Correct a recording&apos;s conditions</source>
        <translation>Correct a recording&apos;s conditions</translation>
    </message>
    <message>
        <source>Move a recording to another patient or visit</source>
        <translation>Move a recording to another patient or visit</translation>
    </message>
    <message>
        <source>The day of the visit (default: the same)</source>
        <translation>The day of the visit (default: the same)</translation>
    </message>
    <message>
        <source>Add a patient with that id</source>
        <translation>Add a patient with that id</translation>
    </message>
    <message>
        <source>Delete a recording; the patient stays</source>
        <translation>Delete a recording; the patient stays</translation>
    </message>
    <message>
        <source>%1: The file holds several patients, who cannot all be %2. Give no id, or read one of them (--subject).</source>
        <translation>%1: The file holds several patients, who cannot all be %2. Give no id, or read one of them (--subject).</translation>
    </message>
    <message>
        <source>The file names the patient %1, but was filed under %2.</source>
        <translation>The file names the patient %1, but was filed under %2.</translation>
    </message>
    <message>
        <source>%1: The file holds several days, so its own dates make the visits.</source>
        <translation>%1: The file holds several days, so its own dates make the visits.</translation>
    </message>
    <message>
        <source>This is not saved:</source>
        <translation>This is not saved:</translation>
    </message>
    <message>
        <source>The conclusion was changed elsewhere while you typed. That wording was kept, and your new lines were added below it. Read it through.</source>
        <translation>The conclusion was changed elsewhere while you typed. That wording was kept, and your new lines were added below it. Read it through.</translation>
    </message>
    <message>
        <source>To be stored: %1.</source>
        <translation>To be stored: %1.</translation>
    </message>
    <message>
        <source>A new patient will be added.</source>
        <translation>A new patient will be added.</translation>
    </message>
    <message>
        <source>Its marks and labels go with it. Results and the conclusion stay here.</source>
        <translation>Its marks and labels go with it. Results and the conclusion stay here.</translation>
    </message>
    <message>
        <source>Move the recording</source>
        <translation>Move the recording</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Move</translation>
    </message>
    <message>
        <source>The values are in</source>
        <translation>The values are in</translation>
    </message>
    <message>
        <source>The task and the events are set in the EEG tab.</source>
        <translation>The task and the events are set in the EEG tab.</translation>
    </message>
    <message>
        <source>The stimulus is at (ms)</source>
        <translation>The stimulus is at (ms)</translation>
    </message>
    <message>
        <source>Correct the recording</source>
        <translation>Correct the recording</translation>
    </message>
    <message>
        <source>Delete recording</source>
        <translation>Delete recording</translation>
    </message>
    <message>
        <source>Delete the recording %1?</source>
        <translation>Delete the recording %1?</translation>
    </message>
    <message>
        <source>Its marks and labels go too, and this cannot be undone. The patient stays.</source>
        <translation>Its marks and labels go too, and this cannot be undone. The patient stays.</translation>
    </message>
    <message>
        <source>The visit&apos;s recordings</source>
        <translation>The visit&apos;s recordings</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnings</translation>
    </message>
    <message>
        <source>No warnings.</source>
        <translation>No warnings.</translation>
    </message>
    <message>
        <source>What the recording holds</source>
        <translation>What the recording holds</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Correct…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Move…</translation>
    </message>
    <message>
        <source>Delete recording…</source>
        <translation>Delete recording…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The report was made, but is incomplete: an EEG could not be analysed.</source>
        <translation>The report was made, but is incomplete: an EEG could not be analysed.</translation>
    </message>
    <message>
        <source>Change the language</source>
        <translation>Change the language</translation>
    </message>
    <message>
        <source>Some of your work could not be saved. Go on, and lose it?</source>
        <translation>Some of your work could not be saved. Go on, and lose it?</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Saving…</translation>
    </message>
    <message>
        <source>No species is stated. The waves look like a rodent&apos;s, and are read as an animal&apos;s. If they are a person&apos;s, say so (--species human).</source>
        <translation>No species is stated. The waves look like a rodent&apos;s, and are read as an animal&apos;s. If they are a person&apos;s, say so (--species human).</translation>
    </message>
    <message>
        <source>Check the id, or add --new-patient to make one.</source>
        <translation>Check the id, or add --new-patient to make one.</translation>
    </message>
    <message>
        <source>%1
Noise %2 nV · r %3</source>
        <translation>%1
Noise %2 nV · r %3</translation>
    </message>
    <message>
        <source>Only visits from this day</source>
        <translation>Only visits from this day</translation>
    </message>
    <message>
        <source>Only visits up to this day</source>
        <translation>Only visits up to this day</translation>
    </message>
    <message>
        <source>Lowest age</source>
        <translation>Lowest age</translation>
    </message>
    <message>
        <source>Highest age</source>
        <translation>Highest age</translation>
    </message>
    <message>
        <source>Lowest mean threshold up to 8 kHz</source>
        <translation>Lowest mean threshold up to 8 kHz</translation>
    </message>
    <message>
        <source>Highest mean threshold up to 8 kHz</source>
        <translation>Highest mean threshold up to 8 kHz</translation>
    </message>
    <message>
        <source>Only visits at this site</source>
        <translation>Only visits at this site</translation>
    </message>
    <message>
        <source>Only this signal</source>
        <translation>Only this signal</translation>
    </message>
    <message>
        <source>Only traces of this stimulus</source>
        <translation>Only traces of this stimulus</translation>
    </message>
    <message>
        <source>Only these patients</source>
        <translation>Only these patients</translation>
    </message>
    <message>
        <source>Not these patients</source>
        <translation>Not these patients</translation>
    </message>
    <message>
        <source>Only traces at this level</source>
        <translation>Only traces at this level</translation>
    </message>
    <message>
        <source>Take simulated recordings although there are real ones</source>
        <translation>Take simulated recordings although there are real ones</translation>
    </message>
    <message>
        <source>Make a cohort from the records, or look at one</source>
        <translation>Make a cohort from the records, or look at one</translation>
    </message>
    <message>
        <source>Name of the cohort</source>
        <translation>Name of the cohort</translation>
    </message>
    <message>
        <source>Label stored recordings by their visits&apos; details</source>
        <translation>Label stored recordings by their visits&apos; details</translation>
    </message>
    <message>
        <source>What makes a recording tinnitus and not control</source>
        <translation>What makes a recording tinnitus and not control</translation>
    </message>
    <message>
        <source>List the cohorts</source>
        <translation>List the cohorts</translation>
    </message>
    <message>
        <source>Show a cohort&apos;s groups and recordings</source>
        <translation>Show a cohort&apos;s groups and recordings</translation>
    </message>
    <message>
        <source>Draw the cohort again from today&apos;s records</source>
        <translation>Draw the cohort again from today&apos;s records</translation>
    </message>
    <message>
        <source>%1 is not a valid prevalence.</source>
        <translation>%1 is not a valid prevalence.</translation>
    </message>
    <message>
        <source>Give a share between 0 and 1, such as 0.2, or a percentage, such as 20%.</source>
        <translation>Give a share between 0 and 1, such as 0.2, or a percentage, such as 20%.</translation>
    </message>
    <message>
        <source>How common the positive label is (default: the clinic&apos;s setting for tinnitus, or 50%)</source>
        <translation>How common the positive label is (default: the clinic&apos;s setting for tinnitus, or 50%)</translation>
    </message>
    <message>
        <source>The other label, where a cohort has more than two</source>
        <translation>The other label, where a cohort has more than two</translation>
    </message>
    <message>
        <source>Where labels are scores, the lowest that is positive</source>
        <translation>Where labels are scores, the lowest that is positive</translation>
    </message>
    <message>
        <source>Compare the ABR or EEG measures of a cohort&apos;s two labels</source>
        <translation>Compare the ABR or EEG measures of a cohort&apos;s two labels</translation>
    </message>
    <message>
        <source>The ABR&apos;s level (default: the one that most patients have)</source>
        <translation>The ABR&apos;s level (default: the one that most patients have)</translation>
    </message>
    <message>
        <source>erp takes either files and their --target, or a patient.</source>
        <translation>erp takes either files and their --target, or a patient.</translation>
    </message>
    <message>
        <source>Give FILE... --target CODE, or --patient ID.</source>
        <translation>Give FILE... --target CODE, or --patient ID.</translation>
    </message>
    <message>
        <source>The visit of %1 has no such oddball EEG.</source>
        <translation>The visit of %1 has no such oddball EEG.</translation>
    </message>
    <message>
        <source>Name another with --visit or --task.</source>
        <translation>Name another with --visit or --task.</translation>
    </message>
    <message>
        <source>Measure N1, P2, the MMN and the P300 of an oddball EEG</source>
        <translation>Measure N1, P2, the MMN and the P300 of an oddball EEG</translation>
    </message>
    <message>
        <source>A stored patient is measured with the visit&apos;s own codes and settings.</source>
        <translation>A stored patient is measured with the visit&apos;s own codes and settings.</translation>
    </message>
    <message>
        <source>Draw groups that are matched on any of these</source>
        <translation>Draw groups that are matched on any of these</translation>
    </message>
    <message>
        <source>Amplitude %1 (%2)</source>
        <translation>Amplitude %1 (%2)</translation>
    </message>
    <message>
        <source>Latency %1 (%2)</source>
        <translation>Latency %1 (%2)</translation>
    </message>
    <message>
        <source>ICA lowers the P300 by %1 µV, from %2 to %3 µV: a dropped component is locked to the targets. Unless it is blinks, keep it, or clean without ICA.</source>
        <translation>ICA lowers the P300 by %1 µV, from %2 to %3 µV: a dropped component is locked to the targets. Unless it is blinks, keep it, or clean without ICA.</translation>
    </message>
    <message numerus="yes">
        <source>Dropped: %n trial(s) in stretches that are marked as bad.</source>
        <translation>
            <numerusform>Dropped: %n trial in a stretch that is marked as bad.</numerusform>
            <numerusform>Dropped: %n trials in stretches that are marked as bad.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are %1 targets and only %2 other stimuli, though targets are the rare ones. Check the event codes.</source>
        <translation>There are %1 targets and only %2 other stimuli, though targets are the rare ones. Check the event codes.</translation>
    </message>
    <message>
        <source>%1 of %2 targets come within %3 ms of another target or a standard. Check the event codes.</source>
        <translation>%1 of %2 targets come within %3 ms of another target or a standard. Check the event codes.</translation>
    </message>
    <message>
        <source>the polarity</source>
        <translation>the polarity</translation>
    </message>
    <message>
        <source>the ear</source>
        <translation>the ear</translation>
    </message>
    <message>
        <source>the task</source>
        <translation>the task</translation>
    </message>
    <message>
        <source>the site</source>
        <translation>the site</translation>
    </message>
    <message>
        <source>the date</source>
        <translation>the date</translation>
    </message>
    <message>
        <source>the level</source>
        <translation>the level</translation>
    </message>
    <message>
        <source>the number of sweeps</source>
        <translation>the number of sweeps</translation>
    </message>
    <message>
        <source>the device&apos;s other settings</source>
        <translation>the device&apos;s other settings</translation>
    </message>
    <message>
        <source>the origin of the data</source>
        <translation>the origin of the data</translation>
    </message>
    <message>
        <source>the file format</source>
        <translation>the file format</translation>
    </message>
    <message>
        <source>the duration</source>
        <translation>the duration</translation>
    </message>
    <message>
        <source>the sampling rate</source>
        <translation>the sampling rate</translation>
    </message>
    <message>
        <source>the amplitude scale</source>
        <translation>the amplitude scale</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>mains hum</translation>
    </message>
    <message>
        <source>mains hum or another slow wave</source>
        <translation>mains hum or another slow wave</translation>
    </message>
    <message>
        <source>hearing</source>
        <translation>hearing</translation>
    </message>
    <message>
        <source>real recordings</source>
        <translation>real recordings</translation>
    </message>
    <message>
        <source>simulated recordings</source>
        <translation>simulated recordings</translation>
    </message>
    <message>
        <source>the year %1</source>
        <translation>the year %1</translation>
    </message>
    <message>
        <source>%1 to %2 kHz</source>
        <translation>%1 to %2 kHz</translation>
    </message>
    <message>
        <source>In %1 some codes come while another is held, as from a button. Each was counted once.</source>
        <translation>In %1 some codes come while another is held, as from a button. Each was counted once.</translation>
    </message>
    <message numerus="yes">
        <source>The file marks %n stretch(es) as bad. Trials that touch one are dropped.</source>
        <translation>
            <numerusform>The file marks %n stretch as bad. Trials that touch it are dropped.</numerusform>
            <numerusform>The file marks %n stretches as bad. Trials that touch one are dropped.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 counts or holds a value, and was not taken as EEG.</source>
        <translation>%1 counts or holds a value, and was not taken as EEG.</translation>
    </message>
    <message>
        <source>Column %1 has no title, and was read as markers.</source>
        <translation>Column %1 has no title, and was read as markers.</translation>
    </message>
    <message>
        <source>The times rise by 1 and were read as ms. If they count samples, give the sample rate (--rate).</source>
        <translation>The times rise by 1 and were read as ms. If they count samples, give the sample rate (--rate).</translation>
    </message>
    <message>
        <source>The rate was taken as %1 Hz, though the times, if they are in %2, show %3 Hz.</source>
        <translation>The rate was taken as %1 Hz, though the times, if they are in %2, show %3 Hz.</translation>
    </message>
    <message>
        <source>The heading states %1 Hz, but the times show %2 Hz, which was taken.</source>
        <translation>The heading states %1 Hz, but the times show %2 Hz, which was taken.</translation>
    </message>
    <message>
        <source>The clock steps back. That counts as a gap, because samples may have been lost there.</source>
        <translation>The clock steps back. That counts as a gap, because samples may have been lost there.</translation>
    </message>
    <message>
        <source>The file and channels.tsv name the channels differently. They were matched by their order, so %1 is %2.</source>
        <translation>The file and channels.tsv name the channels differently. They were matched by their order, so %1 is %2.</translation>
    </message>
    <message>
        <source>channels.tsv lists channels that the file lacks, such as %1. What it says of them was not used.</source>
        <translation>channels.tsv lists channels that the file lacks, such as %1. What it says of them was not used.</translation>
    </message>
    <message>
        <source>The event codes are those of the column %1 in events.tsv.</source>
        <translation>The event codes are those of the column %1 in events.tsv.</translation>
    </message>
    <message>
        <source>The numbers in events.tsv mean different things in different files, so the event codes are those of the column %1.</source>
        <translation>The numbers in events.tsv mean different things in different files, so the event codes are those of the column %1.</translation>
    </message>
    <message numerus="yes">
        <source>Left out of the visits&apos; details: %n cell(s) of the column %1, such as %2 in row %3. %4</source>
        <translation>
            <numerusform>Left out of the visits&apos; details: %n cell of the column %1, such as %2 in row %3. %4</numerusform>
            <numerusform>Left out of the visits&apos; details: %n cells of the column %1, such as %2 in row %3. %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Use none, left, right, both or head.</source>
        <translation>Use none, left, right, both or head.</translation>
    </message>
    <message>
        <source>Give a THI from 0 to 100.</source>
        <translation>Give a THI from 0 to 100.</translation>
    </message>
    <message>
        <source>Give a threshold from -20 to 120 dB HL.</source>
        <translation>Give a threshold from -20 to 120 dB HL.</translation>
    </message>
    <message>
        <source>Aurium&apos;s audiogram has no %1 Hz.</source>
        <translation>Aurium&apos;s audiogram has no %1 Hz.</translation>
    </message>
    <message>
        <source>Loss of hearing at %3 tells the labels apart, with an AUC of %1. Median in dB HL: %2.</source>
        <translation>Loss of hearing at %3 tells the labels apart, with an AUC of %1. Median in dB HL: %2.</translation>
    </message>
    <message>
        <source>The date of the recordings tells the labels apart, with an AUC of %1. Median year: %2.</source>
        <translation>The date of the recordings tells the labels apart, with an AUC of %1. Median year: %2.</translation>
    </message>
    <message>
        <source>The level tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>The level tells the labels apart, with an AUC of %1. Median in dB: %2.</translation>
    </message>
    <message>
        <source>The number of sweeps tells the labels apart, with an AUC of %1. Median: %2.</source>
        <translation>The number of sweeps tells the labels apart, with an AUC of %1. Median: %2.</translation>
    </message>
    <message>
        <source>The device&apos;s other settings, or words in the traces&apos; titles, tell the labels apart, with an AUC of %1.</source>
        <translation>The device&apos;s other settings, or words in the traces&apos; titles, tell the labels apart, with an AUC of %1.</translation>
    </message>
    <message>
        <source>A difference in %4 tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>A difference in %4 tells the labels apart, with an AUC of %1. Share of %3: %2.</translation>
    </message>
    <message>
        <source>This result may reflect something else that told the labels apart in the model&apos;s cohort: %1.</source>
        <translation>This result may reflect something else that told the labels apart in the model&apos;s cohort: %1.</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything to what is known without it (%1; AUC %2).</source>
        <translation>The signal is not shown to add anything to what is known without it (%1; AUC %2).</translation>
    </message>
    <message>
        <source>Here “tinnitus” means a THI of %1 or more, and “control” includes milder tinnitus.</source>
        <translation>Here “tinnitus” means a THI of %1 or more, and “control” includes milder tinnitus.</translation>
    </message>
    <message>
        <source>The check against the cohort %1 (AUC %2) had too few patients to count.</source>
        <translation>The check against the cohort %1 (AUC %2) had too few patients to count.</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: against shuffled labels, p = %1. It takes 0.05 or less, and so at least 19 runs.</source>
        <translation>The model has not been shown to be better than chance: against shuffled labels, p = %1. It takes 0.05 or less, and so at least 19 runs.</translation>
    </message>
    <message>
        <source>This ear has no clear response at the levels that the model reads. Response: %1.</source>
        <translation>This ear has no clear response at the levels that the model reads. Response: %1.</translation>
    </message>
    <message>
        <source>Scored too, but with no clear response: %1 dB.</source>
        <translation>Scored too, but with no clear response: %1 dB.</translation>
    </message>
    <message>
        <source>The response seems to be upside down. Check the leads, or turn it over.</source>
        <translation>The response seems to be upside down. Check the leads, or turn it over.</translation>
    </message>
    <message>
        <source>The waveform would be more like the training data upside down or backwards. Check its sign and its times.</source>
        <translation>The waveform would be more like the training data upside down or backwards. Check its sign and its times.</translation>
    </message>
    <message>
        <source>The spectrum is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>The spectrum is unlike the training data: its distance is %1, and the limit is %2.</translation>
    </message>
    <message>
        <source>The channels do not vary together as in the training data: the distance is %1, and the limit is %2. Check their names and the reference.</source>
        <translation>The channels do not vary together as in the training data: the distance is %1, and the limit is %2. Check their names and the reference.</translation>
    </message>
    <message>
        <source>The model gives no finite score for this signal.</source>
        <translation>The model gives no finite score for this signal.</translation>
    </message>
    <message>
        <source>The likelihood ratio is too near to 1: the signal favours neither label.</source>
        <translation>The likelihood ratio is too near to 1: the signal favours neither label.</translation>
    </message>
    <message>
        <source>The signal favours %1, but not enough at a prevalence of %2%.</source>
        <translation>The signal favours %1, but not enough at a prevalence of %2%.</translation>
    </message>
    <message>
        <source>marked as bad</source>
        <translation>marked as bad</translation>
    </message>
    <message>
        <source>N1</source>
        <translation>N1</translation>
    </message>
    <message>
        <source>P2</source>
        <translation>P2</translation>
    </message>
    <message>
        <source>present</source>
        <translation>present</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>absent</translation>
    </message>
    <message>
        <source>set by hand</source>
        <translation>set by hand</translation>
    </message>
    <message>
        <source>set by hand; test: %1</source>
        <translation>set by hand; test: %1</translation>
    </message>
    <message>
        <source>no peak in the window</source>
        <translation>no peak in the window</translation>
    </message>
    <message>
        <source>too few trials to test</source>
        <translation>too few trials to test</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>mean %1</translation>
    </message>
    <message>
        <source>Means are over the whole window: %1.</source>
        <translation>Means are over the whole window: %1.</translation>
    </message>
    <message>
        <source>p &lt; %1</source>
        <translation>p &lt; %1</translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation>p = %1</translation>
    </message>
    <message>
        <source>%1: the value at %2 ms is only the edge of the window, and no peak. The peak may lie beyond it.</source>
        <translation>%1: the value at %2 ms is only the edge of the window, and no peak. The peak may lie beyond it.</translation>
    </message>
    <message>
        <source>%1 has %2 targets and %3 standards, where the cohort has about %4 and %5. Check the event codes, and that no run is missing.</source>
        <translation>%1 has %2 targets and %3 standards, where the cohort has about %4 and %5. Check the event codes, and that no run is missing.</translation>
    </message>
    <message>
        <source>No significant cluster (%1)</source>
        <translation>No significant cluster (%1)</translation>
    </message>
    <message>
        <source>%1, d = %2</source>
        <translation>%1, d = %2</translation>
    </message>
    <message>
        <source>Cluster test</source>
        <translation>Cluster test</translation>
    </message>
    <message>
        <source>p and Cohen&apos;s d</source>
        <translation>p and Cohen&apos;s d</translation>
    </message>
    <message>
        <source>%1 amplitude</source>
        <translation>%1 amplitude</translation>
    </message>
    <message>
        <source>%1 latency</source>
        <translation>%1 latency</translation>
    </message>
    <message>
        <source>%1 mean amplitude</source>
        <translation>%1 mean amplitude</translation>
    </message>
    <message>
        <source>Reaches past a gap or an end of the recording</source>
        <translation>Reaches past a gap or an end of the recording</translation>
    </message>
    <message>
        <source>In a stretch marked as bad</source>
        <translation>In a stretch marked as bad</translation>
    </message>
    <message>
        <source>Export them with more decimals, or give the sample rate (--rate).</source>
        <translation>Export them with more decimals, or give the sample rate (--rate).</translation>
    </message>
    <message>
        <source>The times show a sample rate of %1 Hz, but %2 Hz was given.</source>
        <translation>The times show a sample rate of %1 Hz, but %2 Hz was given.</translation>
    </message>
    <message>
        <source>Leave out the rate (--rate), or remove the column of times if it is wrong.</source>
        <translation>Leave out the rate (--rate), or remove the column of times if it is wrong.</translation>
    </message>
    <message>
        <source>Latencies, amplitudes and the V/I ratio into a logistic regression</source>
        <translation>Latencies, amplitudes and the V/I ratio into a logistic regression</translation>
    </message>
    <message>
        <source>Random shift in training (SD in ms)</source>
        <translation>Random shift in training (SD in ms)</translation>
    </message>
    <message>
        <source>Random noise in training (share of a trace&apos;s size)</source>
        <translation>Random noise in training (share of a trace&apos;s size)</translation>
    </message>
    <message>
        <source>Epochs of reconstruction alone, without labels</source>
        <translation>Epochs of reconstruction alone, without labels</translation>
    </message>
    <message>
        <source>Traces in µV, scaled to one range, or in sliding windows</source>
        <translation>Traces in µV, scaled to one range, or in sliding windows</translation>
    </message>
    <message>
        <source>Pick two (--positive and --negative), give scores a cut-off (--cut-off), or change the labels.</source>
        <translation>Pick two (--positive and --negative), give scores a cut-off (--cut-off), or change the labels.</translation>
    </message>
    <message>
        <source>%1 is both the positive and the negative label.</source>
        <translation>%1 is both the positive and the negative label.</translation>
    </message>
    <message>
        <source>Pick two different labels.</source>
        <translation>Pick two different labels.</translation>
    </message>
    <message>
        <source>The label %1 is no score, so a cut-off cannot place it.</source>
        <translation>The label %1 is no score, so a cut-off cannot place it.</translation>
    </message>
    <message>
        <source>Change or clear that label, or pick two labels instead.</source>
        <translation>Change or clear that label, or pick two labels instead.</translation>
    </message>
    <message numerus="yes">
        <source>Matching on %1 keeps %2 of %n patient(s).</source>
        <translation>
            <numerusform>Matching on %1 keeps %2 of %n patient.</numerusform>
            <numerusform>Matching on %1 keeps %2 of %n patients.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not known for %n patient(s): %1.</source>
        <translation>
            <numerusform>Not known for %n patient: %1.</numerusform>
            <numerusform>Not known for %n patients: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add patients who resemble the other group, fill in what is not known, or match on less.</source>
        <translation>Add patients who resemble the other group, fill in what is not known, or match on less.</translation>
    </message>
    <message>
        <source>The site of a recording of %1 is not known.</source>
        <translation>The site of a recording of %1 is not known.</translation>
    </message>
    <message>
        <source>Give it in the sheet&apos;s column site, or under the visit&apos;s Details.</source>
        <translation>Give it in the sheet&apos;s column site, or under the visit&apos;s Details.</translation>
    </message>
    <message>
        <source>Without the site %1, the cohort does not hold both labels.</source>
        <translation>Without the site %1, the cohort does not hold both labels.</translation>
    </message>
    <message>
        <source>Add patients of both labels from another site, or use other folds.</source>
        <translation>Add patients of both labels from another site, or use other folds.</translation>
    </message>
    <message>
        <source>%1 is no rule for labels.</source>
        <translation>%1 is no rule for labels.</translation>
    </message>
    <message>
        <source>Give tinnitus, tinnitus-ear, or a THI from 1 to 100 such as thi:38.</source>
        <translation>Give tinnitus, tinnitus-ear, or a THI from 1 to 100 such as thi:38.</translation>
    </message>
    <message>
        <source>Tinnitus at all</source>
        <translation>Tinnitus at all</translation>
    </message>
    <message>
        <source>Tinnitus in this ear</source>
        <translation>Tinnitus in this ear</translation>
    </message>
    <message>
        <source>THI of %1 or more</source>
        <translation>THI of %1 or more</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Age</translation>
    </message>
    <message>
        <source>Hearing (dB HL)</source>
        <translation>Hearing (dB HL)</translation>
    </message>
    <message>
        <source>Site: %1</source>
        <translation>Site: %1</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Chosen by hand</translation>
    </message>
    <message>
        <source>Matched on %1</source>
        <translation>Matched on %1</translation>
    </message>
    <message>
        <source>Groups cannot be matched on %1.</source>
        <translation>Groups cannot be matched on %1.</translation>
    </message>
    <message>
        <source>Give any of these, separated by commas: %1.</source>
        <translation>Give any of these, separated by commas: %1.</translation>
    </message>
    <message>
        <source>site</source>
        <translation>site</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mean</translation>
    </message>
    <message>
        <source>Step (1 SD)</source>
        <translation>Step (1 SD)</translation>
    </message>
    <message>
        <source>Odds ratio</source>
        <translation>Odds ratio</translation>
    </message>
    <message>
        <source>Range over folds</source>
        <translation>Range over folds</translation>
    </message>
    <message>
        <source>One step in a measure multiplies a trace&apos;s odds of %1 by the odds ratio, before calibration and with the other measures unchanged. The range over folds is no confidence interval.</source>
        <translation>One step in a measure multiplies a trace&apos;s odds of %1 by the odds ratio, before calibration and with the other measures unchanged. The range over folds is no confidence interval.</translation>
    </message>
    <message>
        <source>The labels split a score at %1.</source>
        <translation>The labels split a score at %1.</translation>
    </message>
    <message>
        <source>The groups are matched on %1.</source>
        <translation>The groups are matched on %1.</translation>
    </message>
    <message>
        <source>Each of %1 sites was left out in turn.</source>
        <translation>Each of %1 sites was left out in turn.</translation>
    </message>
    <message>
        <source>The figures hold for recordings like the cohort&apos;s; another device or population may do worse.</source>
        <translation>The figures hold for recordings like the cohort&apos;s; another device or population may do worse.</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 to %3)</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Baseline</translation>
    </message>
    <message>
        <source>The model has failed this check.</source>
        <translation>The model has failed this check.</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (95% interval %2 to %3).</source>
        <translation>With it, the AUC changes by %1 (95% interval %2 to %3).</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (too few test patients for an interval).</source>
        <translation>With it, the AUC changes by %1 (too few test patients for an interval).</translation>
    </message>
    <message>
        <source>The signal adds to the baseline.</source>
        <translation>The signal adds to the baseline.</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything.</source>
        <translation>The signal is not shown to add anything.</translation>
    </message>
    <message>
        <source>Without the signal (%1): AUC %2.</source>
        <translation>Without the signal (%1): AUC %2.</translation>
    </message>
    <message>
        <source>Too seldom known to be ruled out: %1.</source>
        <translation>Too seldom known to be ruled out: %1.</translation>
    </message>
    <message>
        <source>Size alone: AUC %1.</source>
        <translation>Size alone: AUC %1.</translation>
    </message>
    <message>
        <source>No probability is given.</source>
        <translation>No probability is given.</translation>
    </message>
    <message>
        <source>Likelihood ratio: %1.</source>
        <translation>Likelihood ratio: %1.</translation>
    </message>
    <message>
        <source>The probability assumes a prevalence of %1%.</source>
        <translation>The probability assumes a prevalence of %1%.</translation>
    </message>
    <message>
        <source>The probability assumes that both labels are equally common.</source>
        <translation>The probability assumes that both labels are equally common.</translation>
    </message>
    <message>
        <source>Brackets hold 95% intervals.</source>
        <translation>Brackets hold 95% intervals.</translation>
    </message>
    <message>
        <source>Give a number of 2 or more, pairs, holdout or site.</source>
        <translation>Give a number of 2 or more, pairs, holdout or site.</translation>
    </message>
    <message>
        <source>Import a cohort sheet first, or make a cohort from the records.</source>
        <translation>Import a cohort sheet first, or make a cohort from the records.</translation>
    </message>
    <message>
        <source>There is a cohort %1 already.</source>
        <translation>There is a cohort %1 already.</translation>
    </message>
    <message>
        <source>Choose another name, or refresh or delete that cohort.</source>
        <translation>Choose another name, or refresh or delete that cohort.</translation>
    </message>
    <message>
        <source>the EEG&apos;s peaks</source>
        <translation>the EEG&apos;s peaks</translation>
    </message>
    <message>
        <source>Give the softer and the louder level in dB, such as 90..100.</source>
        <translation>Give the softer and the louder level in dB, such as 90..100.</translation>
    </message>
    <message>
        <source>The cohort has no trace at %1.</source>
        <translation>The cohort has no trace at %1.</translation>
    </message>
    <message>
        <source>Give two levels that it has.</source>
        <translation>Give two levels that it has.</translation>
    </message>
    <message>
        <source>Telling two levels apart</source>
        <translation>Telling two levels apart</translation>
    </message>
    <message>
        <source>The study has no kind of model.</source>
        <translation>The study has no kind of model.</translation>
    </message>
    <message>
        <source>Choose at least one.</source>
        <translation>Choose at least one.</translation>
    </message>
    <message numerus="yes">
        <source>The ABR of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>The ABR of the cohort %1 has %n label.</numerusform>
            <numerusform>The ABR of the cohort %1 has %n labels.</numerusform>
        </translation>
    </message>
    <message>
        <source>Wave %1 is marked in %2 of %3 and %4 of %5 patients.</source>
        <translation>Wave %1 is marked in %2 of %3 and %4 of %5 patients.</translation>
    </message>
    <message numerus="yes">
        <source>These differ, after correcting for %n test(s): %1.</source>
        <translation>
            <numerusform>These differ, after correcting for %n test: %1.</numerusform>
            <numerusform>These differ, after correcting for %n tests: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>No measure could be tested: too few patients have the waves, or age or hearing cannot be told from the label.</source>
        <translation>No measure could be tested: too few patients have the waves, or age or hearing cannot be told from the label.</translation>
    </message>
    <message numerus="yes">
        <source>No measure is shown to differ, after correcting for %n test(s).</source>
        <translation>
            <numerusform>No measure is shown to differ, after correcting for %n test.</numerusform>
            <numerusform>No measure is shown to differ, after correcting for %n tests.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2 at %3</source>
        <translation>%1 %2 at %3</translation>
    </message>
    <message>
        <source>Each patient gives the mean of their ears and visits. Differences are %1 less %2, with 95% intervals.</source>
        <translation>Each patient gives the mean of their ears and visits. Differences are %1 less %2, with 95% intervals.</translation>
    </message>
    <message>
        <source>Each patient is compared with themselves.</source>
        <translation>Each patient is compared with themselves.</translation>
    </message>
    <message>
        <source>hearing up to 8 kHz</source>
        <translation>hearing up to 8 kHz</translation>
    </message>
    <message>
        <source>hearing above 8 kHz</source>
        <translation>hearing above 8 kHz</translation>
    </message>
    <message>
        <source>The difference and p are adjusted for: %1.</source>
        <translation>The difference and p are adjusted for: %1.</translation>
    </message>
    <message>
        <source>The labels share no level, so any difference may be one of level.</source>
        <translation>The labels share no level, so any difference may be one of level.</translation>
    </message>
    <message>
        <source>Too few ages are known to adjust for age.</source>
        <translation>Too few ages are known to adjust for age.</translation>
    </message>
    <message>
        <source>Too few audiograms are known to adjust for hearing.</source>
        <translation>Too few audiograms are known to adjust for hearing.</translation>
    </message>
    <message numerus="yes">
        <source>Not in the difference and p: %n patient(s) without an age or an audiogram.</source>
        <translation>
            <numerusform>Not in the difference and p: %n patient without an age or an audiogram.</numerusform>
            <numerusform>Not in the difference and p: %n patients without an age or an audiogram.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only other levels or conditions.</source>
        <translation>
            <numerusform>Left out: %n patient with only other levels or conditions.</numerusform>
            <numerusform>Left out: %n patients with only other levels or conditions.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only one of the labels.</source>
        <translation>
            <numerusform>Left out: %n patient with only one of the labels.</numerusform>
            <numerusform>Left out: %n patients with only one of the labels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Counted only under the rarer label: %n patient(s) with both.</source>
        <translation>
            <numerusform>Counted only under the rarer label: %n patient with both.</numerusform>
            <numerusform>Counted only under the rarer label: %n patients with both.</numerusform>
        </translation>
    </message>
    <message>
        <source>Patients without a wave are not in its rows, which can hide that it is smaller in one group.</source>
        <translation>Patients without a wave are not in its rows, which can hide that it is smaller in one group.</translation>
    </message>
    <message>
        <source>Hedges&apos; g</source>
        <translation>Hedges&apos; g</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Difference</translation>
    </message>
    <message>
        <source>p (Holm)</source>
        <translation>p (Holm)</translation>
    </message>
    <message>
        <source>The two labels have no series in common at %1.</source>
        <translation>The two labels have no series in common at %1.</translation>
    </message>
    <message>
        <source>Choose another level, or none.</source>
        <translation>Choose another level, or none.</translation>
    </message>
    <message>
        <source>The two labels were never recorded with the same stimulus and conditions.</source>
        <translation>The two labels were never recorded with the same stimulus and conditions.</translation>
    </message>
    <message>
        <source>Correct the conditions if they are stated wrongly, or choose another cohort.</source>
        <translation>Correct the conditions if they are stated wrongly, or choose another cohort.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) whose visit has no THI, or one that contradicts its side.</source>
        <translation>
            <numerusform>Left out: %n recording whose visit has no THI, or one that contradicts its side.</numerusform>
            <numerusform>Left out: %n recordings whose visit has no THI, or one that contradicts its side.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) that the side of the tinnitus does not label.</source>
        <translation>
            <numerusform>Left out: %n recording that the side of the tinnitus does not label.</numerusform>
            <numerusform>Left out: %n recordings that the side of the tinnitus does not label.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s), because simulated and real ones are never mixed.</source>
        <translation>
            <numerusform>Left out: %n recording, because simulated and real ones are never mixed.</numerusform>
            <numerusform>Left out: %n recordings, because simulated and real ones are never mixed.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give the side or the THI under each visit&apos;s Details or in a sheet, or widen the filter.</source>
        <translation>Give the side or the THI under each visit&apos;s Details or in a sheet, or widen the filter.</translation>
    </message>
    <message>
        <source>All have the label %1, and a model needs two.</source>
        <translation>All have the label %1, and a model needs two.</translation>
    </message>
    <message>
        <source>The cohort would be empty.</source>
        <translation>The cohort would be empty.</translation>
    </message>
    <message>
        <source>Recordings added: %1, relabelled: %2, taken out: %3.</source>
        <translation>Recordings added: %1, relabelled: %2, taken out: %3.</translation>
    </message>
    <message>
        <source>The records have changed since the cohort was drawn. A refresh would add %1, relabel %2 and take out %3.</source>
        <translation>The records have changed since the cohort was drawn. A refresh would add %1, relabel %2 and take out %3.</translation>
    </message>
    <message>
        <source>The cohort %1 was imported, and has no rule to draw it again.</source>
        <translation>The cohort %1 was imported, and has no rule to draw it again.</translation>
    </message>
    <message>
        <source>Import more recordings into it, or make a cohort from the records.</source>
        <translation>Import more recordings into it, or make a cohort from the records.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Peaks are compared whatever their call; present: %1.</source>
        <translation>Peaks are compared whatever their call; present: %1.</translation>
    </message>
    <message numerus="yes">
        <source>For %n patient(s) a value is only the edge of its window.</source>
        <translation>
            <numerusform>For %n patient a value is only the edge of its window.</numerusform>
            <numerusform>For %n patients a value is only the edge of its window.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The grand averages, unlike the tests, include the bad channels of %n patient(s).</source>
        <translation>
            <numerusform>The grand averages, unlike the tests, include the bad channels of %n patient.</numerusform>
            <numerusform>The grand averages, unlike the tests, include the bad channels of %n patients.</numerusform>
        </translation>
    </message>
    <message>
        <source>Women</source>
        <translation>Women</translation>
    </message>
    <message>
        <source>Above 8 kHz</source>
        <translation>Above 8 kHz</translation>
    </message>
    <message>
        <source>The visit already has other details, which were kept. The sheet says: %1. Change them under Details, or give each visit its date.</source>
        <translation>The visit already has other details, which were kept. The sheet says: %1. Change them under Details, or give each visit its date.</translation>
    </message>
    <message>
        <source>Computed on %1 by the model %2 with Aurium %3.</source>
        <translation>Computed on %1 by the model %2 with Aurium %3.</translation>
    </message>
    <message>
        <source>This is a model&apos;s output, not a diagnosis.</source>
        <translation>This is a model&apos;s output, not a diagnosis.</translation>
    </message>
    <message>
        <source>The recordings or their review have changed since this result was computed. Compute it again.</source>
        <translation>The recordings or their review have changed since this result was computed. Compute it again.</translation>
    </message>
    <message>
        <source>Cluster tests</source>
        <translation>Cluster tests</translation>
    </message>
    <message>
        <source>A cluster shows that the groups differ, but not exactly when or at which frequency. Its d is measured where the difference is largest, and so is too high.</source>
        <translation>A cluster shows that the groups differ, but not exactly when or at which frequency. Its d is measured where the difference is largest, and so is too high.</translation>
    </message>
    <message>
        <source>N1, P2 and means</source>
        <translation>N1, P2 and means</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>This view has no cluster test; see Cluster tests.</source>
        <translation>This view has no cluster test; see Cluster tests.</translation>
    </message>
    <message>
        <source>Clusters with p ≤ 0.05 are marked.</source>
        <translation>Clusters with p ≤ 0.05 are marked.</translation>
    </message>
    <message>
        <source>Bands are ± one standard error.</source>
        <translation>Bands are ± one standard error.</translation>
    </message>
    <message>
        <source>Drag a mark to move it.</source>
        <translation>Drag a mark to move it.</translation>
    </message>
    <message>
        <source>Bad channels</source>
        <translation>Bad channels</translation>
    </message>
    <message>
        <source>Mark bad stretches</source>
        <translation>Mark bad stretches</translation>
    </message>
    <message>
        <source>Drag over a stretch to mark it, or click a marked one to clear it.</source>
        <translation>Drag over a stretch to mark it, or click a marked one to clear it.</translation>
    </message>
    <message>
        <source>Effect sizes, before adjustment</source>
        <translation>Effect sizes, before adjustment</translation>
    </message>
    <message>
        <source>Each measure in both groups</source>
        <translation>Each measure in both groups</translation>
    </message>
    <message>
        <source>The groups of %1</source>
        <translation>The groups of %1</translation>
    </message>
    <message>
        <source>All who fit, and later ones too</source>
        <translation>All who fit, and later ones too</translation>
    </message>
    <message>
        <source>Only those that I tick</source>
        <translation>Only those that I tick</translation>
    </message>
    <message>
        <source>The patients who fit</source>
        <translation>The patients who fit</translation>
    </message>
    <message>
        <source>unmatched</source>
        <translation>unmatched</translation>
    </message>
    <message>
        <source>New cohort from the records</source>
        <translation>New cohort from the records</translation>
    </message>
    <message>
        <source>Compare groups…</source>
        <translation>Compare groups…</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Refresh</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>New…</translation>
    </message>
    <message>
        <source>The groups side by side</source>
        <translation>The groups side by side</translation>
    </message>
    <message>
        <source>What the model weighs</source>
        <translation>What the model weighs</translation>
    </message>
    <message>
        <source>From the records…</source>
        <translation>From the records…</translation>
    </message>
    <message>
        <source>A model learns from a cohort of labelled recordings. Draw one from your patients&apos; visits, or import a CSV sheet with the columns patient, file and label, or a folder whose names tell the labels.</source>
        <translation>A model learns from a cohort of labelled recordings. Draw one from your patients&apos; visits, or import a CSV sheet with the columns patient, file and label, or a folder whose names tell the labels.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>any</translation>
    </message>
    <message>
        <source>THI from a cut-off</source>
        <translation>THI from a cut-off</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Cut-off</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Real data</source>
        <translation>Real data</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Match on</source>
        <translation>Match on</translation>
    </message>
    <message>
        <source>Negative label</source>
        <translation>Negative label</translation>
    </message>
    <message>
        <source>Positive from a score of</source>
        <translation>Positive from a score of</translation>
    </message>
    <message>
        <source>Leave one site out</source>
        <translation>Leave one site out</translation>
    </message>
    <message>
        <source>Marked or cleared a bad channel or stretch</source>
        <translation>Marked or cleared a bad channel or stretch</translation>
    </message>
    <message>
        <source>Cautions about the model</source>
        <translation>Cautions about the model</translation>
    </message>
    <message>
        <source>Bands and ± are one standard error. Only peaks that are present are marked. The time-frequency maps are of the targets, and their pale edges are distorted.</source>
        <translation>Bands and ± are one standard error. Only peaks that are present are marked. The time-frequency maps are of the targets, and their pale edges are distorted.</translation>
    </message>
    <message>
        <source>Prevalence of tinnitus</source>
        <translation>Prevalence of tinnitus</translation>
    </message>
    <message>
        <source>The share of those you test who have tinnitus. New results give their probability for it.</source>
        <translation>The share of those you test who have tinnitus. New results give their probability for it.</translation>
    </message>
    <message>
        <source>Choose a cohort and some kinds of model or a paper&apos;s preset, then Run. The tables appear here.</source>
        <translation>Choose a cohort and some kinds of model or a paper&apos;s preset, then Run. The tables appear here.</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>The study</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>A change in the form writes this file anew. Ctrl+Z brings back what you typed.</source>
        <translation>A change in the form writes this file anew. Ctrl+Z brings back what you typed.</translation>
    </message>
    <message>
        <source>Study file</source>
        <translation>Study file</translation>
    </message>
    <message>
        <source>Kinds of model</source>
        <translation>Kinds of model</translation>
    </message>
    <message>
        <source>None: choose the kinds below</source>
        <translation>None: choose the kinds below</translation>
    </message>
    <message>
        <source>Settings, with one value or several to compare</source>
        <translation>Settings, with one value or several to compare</translation>
    </message>
    <message>
        <source>Add a setting…</source>
        <translation>Add a setting…</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Setting</translation>
    </message>
    <message>
        <source>Values, separated by semicolons</source>
        <translation>Values, separated by semicolons</translation>
    </message>
    <message>
        <source>The database is on a network share (%1), where it can be damaged.</source>
        <translation>The database is on a network share (%1), where it can be damaged.</translation>
    </message>
    <message>
        <source>The database is in a folder that %1 synchronises, which can damage it and copies patients&apos; data elsewhere.</source>
        <translation>The database is in a folder that %1 synchronises, which can damage it and copies patients&apos; data elsewhere.</translation>
    </message>
    <message>
        <source>Close Aurium, move %1 to a local folder that is not synchronised, and name it there with --db.</source>
        <translation>Close Aurium, move %1 to a local folder that is not synchronised, and name it there with --db.</translation>
    </message>
    <message>
        <source>This MATLAB file is damaged.</source>
        <translation>This MATLAB file is damaged.</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MB.</source>
        <translation>The file unpacks to more than the limit of %1 MB.</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB, with its samples in an .fdt file.</source>
        <translation>Save the dataset again in EEGLAB, with its samples in an .fdt file.</translation>
    </message>
    <message>
        <source>%1 is %2, whose commas leave its resolution in doubt.</source>
        <translation>%1 is %2, whose commas leave its resolution in doubt.</translation>
    </message>
    <message>
        <source>Write the resolution with a decimal point, and the unit after it.</source>
        <translation>Write the resolution with a decimal point, and the unit after it.</translation>
    </message>
    <message>
        <source>Pictures (%1);;All files (*)</source>
        <translation>Pictures (%1);;All files (*)</translation>
    </message>
</context>
</TS>
