<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The event code of standards</source>
        <translation>Der Ereigniscode der Standardreize</translation>
    </message>
    <message>
        <source>One person&apos;s runs, which are pooled</source>
        <translation>Die Messungen einer Person, die zusammengefasst werden</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>Geben Sie einen Wert an.</translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1 ist kein Datum.</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>Schreiben Sie das Datum in der Form 2024-01-31.</translation>
    </message>
    <message>
        <source>The same seed gives the same numbers (default: 1)</source>
        <translation>Derselbe Startwert ergibt dieselben Zahlen (Vorgabe: 1)</translation>
    </message>
    <message>
        <source>The header states %1 channels, but lists more.</source>
        <translation>Der Header gibt %1 Kanäle an, führt aber mehr auf.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>Trials of %1 samples are too short for this network.</source>
        <translation>Durchgänge mit %1 Abtastwerten sind für dieses Netz zu kurz.</translation>
    </message>
    <message>
        <source>Set a longer window or a higher rate.</source>
        <translation>Stellen Sie ein längeres Fenster oder eine höhere Abtastrate ein.</translation>
    </message>
    <message>
        <source>This database was written by a newer version of Aurium.</source>
        <translation>Diese Datenbank stammt von einer neueren Aurium-Version.</translation>
    </message>
    <message>
        <source>Update Aurium to open it.</source>
        <translation>Aktualisieren Sie Aurium, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>The event code of targets; separate several with commas</source>
        <translation>Der Ereigniscode der Zielreize; mehrere durch Kommas trennen</translation>
    </message>
    <message>
        <source>The traces have %1 points, which is less than one trend window.</source>
        <translation>Die Kurven haben %1 Punkte, weniger als ein Trendfenster.</translation>
    </message>
    <message>
        <source>Set a shorter trend_window, or align=plain.</source>
        <translation>Wählen Sie ein kürzeres trend_window oder align=plain.</translation>
    </message>
</context>
<context>
    <name>aurium::Tr</name>
    <message>
        <source>Copy the database into one file, while work goes on</source>
        <translation>Die Datenbank im laufenden Betrieb in eine Datei kopieren</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>Die zu schreibende Datei</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>Check the name and the folder.</source>
        <translation>Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
        <source>Go back to a backup; the present state is backed up first</source>
        <translation>Zu einer Sicherung zurückkehren; der jetzige Stand wird zuvor gesichert</translation>
    </message>
    <message>
        <source>A file from backup</source>
        <translation>Eine mit backup erstellte Datei</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Apply a saved model to a patient, and store a result per ear or EEG</source>
        <translation>Ein gespeichertes Modell auf einen Patienten anwenden und je Ohr oder EEG ein Ergebnis speichern</translation>
    </message>
    <message>
        <source>The patient&apos;s id</source>
        <translation>Die ID des Patienten</translation>
    </message>
    <message>
        <source>A saved model</source>
        <translation>Ein gespeichertes Modell</translation>
    </message>
    <message>
        <source>The day of the visit (default: the latest with recordings)</source>
        <translation>Der Tag des Termins (Vorgabe: der letzte mit Aufzeichnungen)</translation>
    </message>
    <message>
        <source>What the patient did during the EEG</source>
        <translation>Was der Patient während des EEG getan hat</translation>
    </message>
    <message>
        <source>standard is ICA and fixed limits, and the default where there are targets</source>
        <translation>standard steht für ICA und feste Grenzwerte und ist die Vorgabe, wenn es Zielreize gibt</translation>
    </message>
    <message>
        <source>In Hz, or alpha, none and so on (default: 0.5-30). Maps reach to 50 Hz at least</source>
        <translation>In Hz oder alpha, none und so weiter (Vorgabe: 0.5-30). Karten reichen mindestens bis 50 Hz</translation>
    </message>
    <message>
        <source>Remove mains hum of this frequency</source>
        <translation>Netzbrummen dieser Frequenz entfernen</translation>
    </message>
    <message>
        <source>Work at this sample rate</source>
        <translation>Mit dieser Abtastrate arbeiten</translation>
    </message>
    <message>
        <source>average, or channels (default: as recorded)</source>
        <translation>average oder Kanäle (Vorgabe: wie aufgezeichnet)</translation>
    </message>
    <message>
        <source>%1, in ms (default: %2-%3)</source>
        <translation>%1, in ms (Vorgabe: %2-%3)</translation>
    </message>
    <message>
        <source>Measure at the mean of these, in place of the usual regions</source>
        <translation>Am Mittel dieser Kanäle messen statt in den üblichen Regionen</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>%1; also %2</source>
        <translation>%1; auch %2</translation>
    </message>
    <message>
        <source>Kinds:</source>
        <translation>Modellarten:</translation>
    </message>
    <message>
        <source>Settings, with their usual defaults (a card lists those of its kind):</source>
        <translation>Einstellungen mit ihren üblichen Vorgaben (eine Modellkarte nennt die ihrer Modellart):</translation>
    </message>
    <message>
        <source>The cohort to learn from</source>
        <translation>Die Kohorte, aus der gelernt wird</translation>
    </message>
    <message>
        <source>The kind of model (default: %1)</source>
        <translation>Die Modellart (Vorgabe: %1)</translation>
    </message>
    <message>
        <source>The label that a high score means (default: %1)</source>
        <translation>Das Label, für das ein hoher Score steht (Vorgabe: %1)</translation>
    </message>
    <message>
        <source>How patients are split (default: %1)</source>
        <translation>Wie die Patienten aufgeteilt werden (Vorgabe: %1)</translation>
    </message>
    <message>
        <source>Test on this cohort, in place of folds</source>
        <translation>An dieser Kohorte testen statt in Folds</translation>
    </message>
    <message>
        <source>Change a setting; may be repeated</source>
        <translation>Eine Einstellung ändern; mehrfach möglich</translation>
    </message>
    <message>
        <source>Measure a kind of model on unseen patients, and save nothing</source>
        <translation>Eine Modellart an ungesehenen Patienten bewerten, ohne etwas zu speichern</translation>
    </message>
    <message>
        <source>Evaluate a kind of model, and save it</source>
        <translation>Eine Modellart bewerten und das Modell speichern</translation>
    </message>
    <message>
        <source>The name to save it under</source>
        <translation>Der Name, unter dem es gespeichert wird</translation>
    </message>
    <message>
        <source>Write a pseudonymised cohort: EEG as BIDS, ABR as tables</source>
        <translation>Eine pseudonymisierte Kohorte schreiben: EEG als BIDS, ABR als Tabellen</translation>
    </message>
    <message>
        <source>The cohort</source>
        <translation>Die Kohorte</translation>
    </message>
    <message>
        <source>A new or empty folder</source>
        <translation>Ein neuer oder leerer Ordner</translation>
    </message>
    <message>
        <source>Also write which patient has which pseudonym</source>
        <translation>Auch schreiben, welcher Patient welches Pseudonym hat</translation>
    </message>
    <message>
        <source>The model has no fold %1.</source>
        <translation>Das Modell hat keinen Fold %1.</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>Geben Sie eine ganze Zahl von %1 bis %2 an.</translation>
    </message>
    <message>
        <source>Write what one fold of a model makes of a cohort&apos;s samples as CSV</source>
        <translation>Als CSV schreiben, was ein Fold eines Modells aus den Beispielen einer Kohorte macht</translation>
    </message>
    <message>
        <source>One or more cohorts (default: the model&apos;s own)</source>
        <translation>Eine oder mehrere Kohorten (Vorgabe: die des Modells)</translation>
    </message>
    <message>
        <source>The fold, from 1</source>
        <translation>Der Fold, ab 1 gezählt</translation>
    </message>
    <message>
        <source>How the samples are mapped (default: tsne)</source>
        <translation>Wie die Beispiele abgebildet werden (Vorgabe: tsne)</translation>
    </message>
    <message>
        <source>Also write the scores of the folds that never saw each patient</source>
        <translation>Auch die Scores der Folds schreiben, die den jeweiligen Patienten nie gesehen haben</translation>
    </message>
    <message>
        <source>Write each patient&apos;s measures as CSV</source>
        <translation>Die Messwerte jedes Patienten als CSV schreiben</translation>
    </message>
    <message>
        <source>The daily backup failed. %1</source>
        <translation>Die tägliche Sicherung ist fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Copy recordings into the database, all or none</source>
        <translation>Aufzeichnungen in die Datenbank kopieren, alle oder keine</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders</source>
        <translation>Aufzeichnungen, Kohortenlisten oder Ordner</translation>
    </message>
    <message>
        <source>Whose recordings these are; a sheet names its own</source>
        <translation>Wessen Aufzeichnungen es sind; eine Liste nennt ihre Patienten selbst</translation>
    </message>
    <message>
        <source>Put them into this cohort, with the sheet&apos;s labels</source>
        <translation>In diese Kohorte aufnehmen, mit den Labels der Liste</translation>
    </message>
    <message>
        <source>Of a folder&apos;s files, only those that fit, such as &apos;*_rest.set&apos;</source>
        <translation>Von den Dateien eines Ordners nur die passenden, etwa &apos;*_rest.set&apos;</translation>
    </message>
    <message>
        <source>Where each file&apos;s patient stands: folder1, folder2, name, part1, part2 or path</source>
        <translation>Wo der Patient jeder Datei steht: folder1, folder2, name, part1, part2 oder path</translation>
    </message>
    <message>
        <source>The same for its label, or a column of the sheet</source>
        <translation>Dasselbe für ihr Label, oder eine Spalte der Liste</translation>
    </message>
    <message>
        <source>A label for all, or a renaming such as &apos;*control*=control&apos;; can be repeated</source>
        <translation>Ein Label für alle oder eine Umbenennung wie &apos;*control*=control&apos;; mehrfach möglich</translation>
    </message>
    <message>
        <source>The day of the visit (default: as the file states, else today)</source>
        <translation>Der Tag des Termins (Vorgabe: laut Datei, sonst heute)</translation>
    </message>
    <message>
        <source>How to read a sheet&apos;s dates such as 03/04/2021</source>
        <translation>Wie Datumsangaben wie 03/04/2021 in einer Liste zu lesen sind</translation>
    </message>
    <message>
        <source>The ear of every trace</source>
        <translation>Das Ohr aller Kurven</translation>
    </message>
    <message>
        <source>The level of every trace</source>
        <translation>Der Pegel aller Kurven</translation>
    </message>
    <message>
        <source>The stimulus of every trace, such as click or 4kHz</source>
        <translation>Der Reiz aller Kurven, etwa click oder 4kHz</translation>
    </message>
    <message>
        <source>The real unit of values that are read as µV</source>
        <translation>Die tatsächliche Einheit von Werten, die als µV gelesen werden</translation>
    </message>
    <message>
        <source>Where the stimulus is on the file&apos;s time axis</source>
        <translation>Wo der Reiz auf der Zeitachse der Datei liegt</translation>
    </message>
    <message>
        <source>Store what can be read, and list the rest</source>
        <translation>Speichern, was lesbar ist, und den Rest auflisten</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Ear</source>
        <translation>Ohr</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>Reiz</translation>
    </message>
    <message>
        <source>Rate (Hz)</source>
        <translation>Rate (Hz)</translation>
    </message>
    <message>
        <source>Start (ms)</source>
        <translation>Beginn (ms)</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Abtastwerte</translation>
    </message>
    <message>
        <source>SD (µV)</source>
        <translation>SD (µV)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>No events.</source>
        <translation>Keine Ereignisse.</translation>
    </message>
    <message>
        <source>Show what a recording holds, and store nothing</source>
        <translation>Den Inhalt einer Aufzeichnung zeigen, ohne etwas zu speichern</translation>
    </message>
    <message>
        <source>An ABR or an EEG</source>
        <translation>Eine ABR oder ein EEG</translation>
    </message>
    <message>
        <source>Aurium: tinnitus electrophysiology on the command line.</source>
        <translation>Aurium: Tinnitus-Elektrophysiologie auf der Befehlszeile.</translation>
    </message>
    <message>
        <source>Every command takes --db FILE and --json. Exit status: 0 done, 1 refused or failed, 2 wrong usage.</source>
        <translation>Jeder Befehl kennt --db FILE und --json. Exit-Status: 0 erledigt, 1 abgelehnt oder fehlgeschlagen, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>The database, created when absent (default: %1)</source>
        <translation>Die Datenbank; wird angelegt, falls sie fehlt (Vorgabe: %1)</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>Ein einzelnes JSON-Dokument ausgeben</translation>
    </message>
    <message>
        <source>Of messages and reports. JSON and CSV stay in English</source>
        <translation>Sprache der Meldungen und Berichte. JSON und CSV bleiben englisch</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>%1 wurde nicht erwartet</translation>
    </message>
    <message>
        <source>%1. Add --help to see what the command takes.</source>
        <translation>%1. Mit --help sehen Sie, welche Angaben der Befehl annimmt.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>Kohorte</translation>
    </message>
    <message>
        <source>Per recording</source>
        <translation>Je Aufzeichnung</translation>
    </message>
    <message>
        <source>There are no models yet. Add one with train or model import.</source>
        <translation>Es gibt noch keine Modelle. Fügen Sie eines mit train oder model import hinzu.</translation>
    </message>
    <message>
        <source>List, show, check, export, import and delete saved models</source>
        <translation>Gespeicherte Modelle auflisten, anzeigen, prüfen, exportieren, importieren und löschen</translation>
    </message>
    <message>
        <source>List the saved models</source>
        <translation>Die gespeicherten Modelle auflisten</translation>
    </message>
    <message>
        <source>Print a model&apos;s card</source>
        <translation>Die Modellkarte ausgeben</translation>
    </message>
    <message>
        <source>Measure a model on a labelled cohort, and put the result on its card</source>
        <translation>Ein Modell an einer Kohorte mit Labels bewerten und das Ergebnis auf seiner Modellkarte vermerken</translation>
    </message>
    <message>
        <source>A cohort with the model&apos;s labels</source>
        <translation>Eine Kohorte mit den Labels des Modells</translation>
    </message>
    <message>
        <source>Write a model to a safetensors file</source>
        <translation>Ein Modell in eine safetensors-Datei schreiben</translation>
    </message>
    <message>
        <source>Add the model in a file</source>
        <translation>Das Modell aus einer Datei hinzufügen</translation>
    </message>
    <message>
        <source>A file from model export</source>
        <translation>Eine mit model export erstellte Datei</translation>
    </message>
    <message>
        <source>The name to save it under (default: its own)</source>
        <translation>Der Name, unter dem es gespeichert wird (Vorgabe: sein eigener)</translation>
    </message>
    <message>
        <source>Delete a model; the results that it gave are kept</source>
        <translation>Ein Modell löschen; seine Ergebnisse bleiben erhalten</translation>
    </message>
    <message>
        <source>Deleted %1.</source>
        <translation>%1 wurde gelöscht.</translation>
    </message>
    <message>
        <source>%1 µV² at %2 Hz</source>
        <translation>%1 µV² bei %2 Hz</translation>
    </message>
    <message>
        <source>not measured: it needs the time from −400 to −100 ms</source>
        <translation>nicht gemessen: dazu ist die Zeit von −400 bis −100 ms nötig</translation>
    </message>
    <message>
        <source>%1: none of its usual channels was recorded, so all are used.</source>
        <translation>%1: Keiner der üblichen Kanäle wurde aufgezeichnet, daher werden alle verwendet.</translation>
    </message>
    <message>
        <source>Where the P300 is looked for</source>
        <translation>Wo die P300 gesucht wird</translation>
    </message>
    <message>
        <source>Where the MMN is looked for</source>
        <translation>Wo die MMN gesucht wird</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, outside the P300&apos;s window.</source>
        <translation>Die Durchgänge reichen von %1 bis %2 ms und liegen außerhalb des P300-Fensters.</translation>
    </message>
    <message>
        <source>Choose another with --window.</source>
        <translation>Wählen Sie mit --window ein anderes.</translation>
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
        <translation>Die Leistung eines Oddball-EEG über Zeit und Frequenz darstellen</translation>
    </message>
    <message>
        <source>Write every channel&apos;s total power, in µV², as CSV</source>
        <translation>Die Gesamtleistung jedes Kanals in µV² als CSV schreiben</translation>
    </message>
    <message>
        <source>This is the recording itself.</source>
        <translation>Das ist die Aufzeichnung selbst.</translation>
    </message>
    <message>
        <source>Choose another file name.</source>
        <translation>Wählen Sie einen anderen Dateinamen.</translation>
    </message>
    <message>
        <source>Pre-stimulus alpha</source>
        <translation>Prästimulus-Alpha</translation>
    </message>
    <message>
        <source>Evoked theta</source>
        <translation>Evoziertes Theta</translation>
    </message>
    <message>
        <source>Sample rate of a table that has no times</source>
        <translation>Abtastrate einer Tabelle ohne Zeitangaben</translation>
    </message>
    <message>
        <source>The one sheet of a workbook to read</source>
        <translation>Das einzige zu lesende Blatt einer Arbeitsmappe</translation>
    </message>
    <message>
        <source>Of a table that is not Unicode: %1</source>
        <translation>Kodierung einer Tabelle, die nicht in Unicode vorliegt: %1</translation>
    </message>
    <message>
        <source>%1 sets nothing.</source>
        <translation>%1 legt nichts fest.</translation>
    </message>
    <message>
        <source>Write --set KEY=VALUE.</source>
        <translation>Schreiben Sie --set KEY=VALUE.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>This cannot be undone; add --yes to go on.</source>
        <translation>Dies lässt sich nicht rückgängig machen; ergänzen Sie --yes, um fortzufahren.</translation>
    </message>
    <message>
        <source>All of %1 would move to %2.</source>
        <translation>Alle Daten von %1 würden zu %2 verschoben.</translation>
    </message>
    <message>
        <source>Merged %1 into %2.</source>
        <translation>%1 wurde in %2 übernommen.</translation>
    </message>
    <message>
        <source>Erase a patient, or merge two records of one person</source>
        <translation>Einen Patienten löschen oder zwei Akten einer Person zusammenführen</translation>
    </message>
    <message>
        <source>Do it; without this, only say what would happen</source>
        <translation>Ausführen; ohne diese Option wird nur gezeigt, was geschehen würde</translation>
    </message>
    <message>
        <source>Erase a patient, and say which models and backups still hold their data</source>
        <translation>Einen Patienten löschen und angeben, welche Modelle und Sicherungen seine Daten noch enthalten</translation>
    </message>
    <message>
        <source>Move everything to another record of the same person</source>
        <translation>Alles in eine andere Akte derselben Person verschieben</translation>
    </message>
    <message>
        <source>The id that stays</source>
        <translation>Die ID, die bestehen bleibt</translation>
    </message>
    <message>
        <source>List the patients</source>
        <translation>Die Patienten auflisten</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>There are no patients yet. Add some with import.</source>
        <translation>Es gibt noch keine Patienten. Fügen Sie welche mit import hinzu.</translation>
    </message>
    <message>
        <source>Write a visit&apos;s waves, newest results and conclusion as a PDF</source>
        <translation>Wellen, neueste Ergebnisse und Beurteilung eines Termins als PDF schreiben</translation>
    </message>
    <message>
        <source>The clinic&apos;s name (default: as set in the window)</source>
        <translation>Der Name der Klinik (Vorgabe: wie im Programmfenster eingestellt)</translation>
    </message>
    <message>
        <source>The paper size (default: as set in the window, else A4)</source>
        <translation>Das Papierformat (Vorgabe: wie im Programmfenster eingestellt, sonst A4)</translation>
    </message>
    <message>
        <source>The folder for the recordings and cohort.csv</source>
        <translation>Der Ordner für die Aufzeichnungen und cohort.csv</translation>
    </message>
    <message>
        <source>How many in all, half with each label (default: %1)</source>
        <translation>Anzahl insgesamt, je zur Hälfte mit jedem Label (Vorgabe: %1)</translation>
    </message>
    <message numerus="yes">
        <source>Simulated %n patient(s). Their sheet is %1.</source>
        <translation>
            <numerusform>%n Patient wurde simuliert. Die Kohortenliste ist %1.</numerusform>
            <numerusform>%n Patienten wurden simuliert. Die Kohortenliste ist %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (default: %2)</source>
        <translation>%1 (Vorgabe: %2)</translation>
    </message>
    <message>
        <source>Write a simulated cohort, labelled tinnitus or control</source>
        <translation>Eine simulierte Kohorte mit den Labels tinnitus und control schreiben</translation>
    </message>
    <message>
        <source>Click ABR of both ears</source>
        <translation>Klick-ABR beider Ohren</translation>
    </message>
    <message>
        <source>The device: a has 10 ms at 50 kHz, b has 8 ms in 131 points</source>
        <translation>Das Gerät: a hat 10 ms bei 50 kHz, b hat 8 ms in 131 Punkten</translation>
    </message>
    <message>
        <source>Oddball EEG: 30 channels and an EOG at 1000 Hz</source>
        <translation>Oddball-EEG: 30 Kanäle und ein EOG bei 1000 Hz</translation>
    </message>
    <message>
        <source>How many, a fifth of them targets</source>
        <translation>Anzahl, davon ein Fünftel Zielreize</translation>
    </message>
    <message>
        <source>Resting EEG: 62 channels at 500 Hz</source>
        <translation>Ruhe-EEG: 62 Kanäle bei 500 Hz</translation>
    </message>
    <message>
        <source>How long</source>
        <translation>Die Dauer</translation>
    </message>
    <message>
        <source>Every cell has failed.</source>
        <translation>Alle Zellen sind fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Wrote study.pdf and study.csv to %1.</source>
        <translation>study.pdf und study.csv wurden nach %1 geschrieben.</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Gather its cells with --gather.</source>
        <translation>Slurm hat den Job %1 angenommen. Sammeln Sie seine Zellen mit --gather ein.</translation>
    </message>
    <message>
        <source>All cells are finished.</source>
        <translation>Alle Zellen sind fertig.</translation>
    </message>
    <message>
        <source>study takes either a file or a preset.</source>
        <translation>study erwartet entweder eine Datei oder eine Vorlage.</translation>
    </message>
    <message>
        <source>Give FILE, or --preset and --cohort.</source>
        <translation>Geben Sie FILE an, oder --preset und --cohort.</translation>
    </message>
    <message>
        <source>Compute one task of a study&apos;s job array; its script calls this</source>
        <translation>Einen Task aus dem Job-Array einer Studie berechnen; wird von ihrem Skript aufgerufen</translation>
    </message>
    <message>
        <source>The plan that study has written</source>
        <translation>Der Plan, den study geschrieben hat</translation>
    </message>
    <message>
        <source>Its number, from 0</source>
        <translation>Seine Nummer, ab 0 gezählt</translation>
    </message>
    <message>
        <source>Run a grid of models and settings, here or on a Slurm cluster</source>
        <translation>Ein Raster aus Modellen und Einstellungen berechnen, hier oder auf einem Slurm-Cluster</translation>
    </message>
    <message>
        <source>A study file</source>
        <translation>Eine Studiendatei</translation>
    </message>
    <message>
        <source>The folder for its cells, tables and PDF</source>
        <translation>Der Ordner für ihre Zellen, Tabellen und das PDF</translation>
    </message>
    <message>
        <source>A paper&apos;s study, in place of a file</source>
        <translation>Die Studie einer Publikation statt einer Datei</translation>
    </message>
    <message>
        <source>The preset&apos;s cohort</source>
        <translation>Die Kohorte der Vorlage</translation>
    </message>
    <message>
        <source>The preset&apos;s test cohort</source>
        <translation>Die Testkohorte der Vorlage</translation>
    </message>
    <message>
        <source>The preset&apos;s positive label</source>
        <translation>Das positive Label der Vorlage</translation>
    </message>
    <message>
        <source>Change a setting of the preset</source>
        <translation>Eine Einstellung der Vorlage ändern</translation>
    </message>
    <message>
        <source>Submit the open cells as a job array</source>
        <translation>Die offenen Zellen als Job-Array einreichen</translation>
    </message>
    <message>
        <source>Only write that array&apos;s script and data</source>
        <translation>Nur Skript und Daten dieses Arrays schreiben</translation>
    </message>
    <message>
        <source>Compute nothing, and make the tables of what is finished</source>
        <translation>Nichts berechnen und die Tabellen aus den fertigen Zellen erstellen</translation>
    </message>
    <message>
        <source>Group cells into at most so many tasks (default: %1)</source>
        <translation>Die Zellen zu höchstens so vielen Tasks bündeln (Vorgabe: %1)</translation>
    </message>
    <message>
        <source>Pass on an option, as in --sbatch=--time=2:00:00</source>
        <translation>Eine Option weiterreichen, etwa --sbatch=--time=2:00:00</translation>
    </message>
    <message>
        <source>%1, threshold: %2</source>
        <translation>%1, Schwelle: %2</translation>
    </message>
    <message>
        <source>waves takes either files or a patient.</source>
        <translation>waves erwartet entweder Dateien oder einen Patienten.</translation>
    </message>
    <message>
        <source>Give FILE..., or --patient ID.</source>
        <translation>Geben Sie FILE... oder --patient ID an.</translation>
    </message>
    <message>
        <source>The visit of %1 has no ABR.</source>
        <translation>Der Termin vom %1 hat keine ABR.</translation>
    </message>
    <message>
        <source>Name another with --visit.</source>
        <translation>Nennen Sie mit --visit einen anderen.</translation>
    </message>
    <message>
        <source>This is an EEG, and waves reads ABR.</source>
        <translation>Dies ist ein EEG, waves liest jedoch ABR.</translation>
    </message>
    <message>
        <source>Use erp or tfr.</source>
        <translation>Verwenden Sie erp oder tfr.</translation>
    </message>
    <message>
        <source>Mark the waves of one patient&apos;s ABR and propose thresholds</source>
        <translation>Die Wellen in der ABR eines Patienten markieren und Schwellen vorschlagen</translation>
    </message>
    <message>
        <source>ABR files of one patient</source>
        <translation>ABR-Dateien eines Patienten</translation>
    </message>
    <message>
        <source>A stored patient, with the edits, in place of files</source>
        <translation>Ein gespeicherter Patient samt Bearbeitungen statt Dateien</translation>
    </message>
    <message>
        <source>Write all ABR measures of a cohort as one CSV</source>
        <translation>Alle ABR-Messwerte einer Kohorte in eine CSV-Datei schreiben</translation>
    </message>
    <message>
        <source>A cohort with ABR</source>
        <translation>Eine Kohorte mit ABR</translation>
    </message>
    <message>
        <source>Aurium: a workstation for tinnitus electrophysiology.</source>
        <translation>Aurium: ein Arbeitsplatz für die Tinnitus-Elektrophysiologie.</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders to preview for import</source>
        <translation>Aufzeichnungen, Kohortenlisten oder Ordner für die Importvorschau</translation>
    </message>
    <message>
        <source>they are for people, and this is a laboratory recording</source>
        <translation>Sie gelten für Menschen, und dies ist eine Laboraufzeichnung</translation>
    </message>
    <message>
        <source>they are for the stimulus %1</source>
        <translation>Sie gelten für den Reiz %1</translation>
    </message>
    <message>
        <source>they are in dB %1, and the recording is in dB %2</source>
        <translation>Sie sind in dB %1 angegeben, die Aufzeichnung aber in dB %2</translation>
    </message>
    <message>
        <source>they hold from the age of %1</source>
        <translation>Sie gelten ab einem Alter von %1 Jahren</translation>
    </message>
    <message>
        <source>Example: adult clicks</source>
        <translation>Beispiel: Klicks, Erwachsene</translation>
    </message>
    <message>
        <source>14 young women, after Hood, Clinical Applications of the Auditory Brainstem Response, table 2-3. An example, to be replaced by the clinic&apos;s own</source>
        <translation>14 junge Frauen, nach Hood, Clinical Applications of the Auditory Brainstem Response, Tabelle 2-3. Ein Beispiel, das durch klinikeigene Werte zu ersetzen ist</translation>
    </message>
    <message>
        <source>Level reference</source>
        <translation>Pegelbezug</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Deutlich</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>Nicht eindeutig</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Fehlend</translation>
    </message>
    <message>
        <source>The norms %1 are not applied: %2.</source>
        <translation>Die Normwerte %1 werden nicht angewendet: %2.</translation>
    </message>
    <message>
        <source>↑↓ Outside the norms %1 (%2).</source>
        <translation>↑↓ Außerhalb der Normwerte %1 (%2).</translation>
    </message>
    <message>
        <source>no source given</source>
        <translation>ohne Quellenangabe</translation>
    </message>
    <message>
        <source>The stimulus is not stated, and was assumed to be %1.</source>
        <translation>Der Reiz ist nicht angegeben; angenommen wurde %1.</translation>
    </message>
    <message>
        <source>The levels were assumed to be in dB %1.</source>
        <translation>Für die Pegel wurde dB %1 angenommen.</translation>
    </message>
    <message>
        <source>Traces that are copies of each other count as one run.</source>
        <translation>Kurven, die Kopien voneinander sind, zählen als eine Messung.</translation>
    </message>
    <message>
        <source>Some traces end before 10 ms, so a late wave V may be cut off.</source>
        <translation>Einige Kurven enden vor 10 ms, sodass eine späte Welle V abgeschnitten sein kann.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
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
        <translation>Rausch.</translation>
    </message>
    <message>
        <source>nV</source>
        <translation>nV</translation>
    </message>
    <message>
        <source>Stimulus not stated</source>
        <translation>Reiz nicht angegeben</translation>
    </message>
    <message>
        <source>dB %1</source>
        <translation>dB %1</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Not determined</source>
        <translation>Nicht bestimmt</translation>
    </message>
    <message>
        <source>%1 or lower</source>
        <translation>%1 oder weniger</translation>
    </message>
    <message>
        <source>Level
dB</source>
        <translation>Pegel
dB</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>* Edited. Δ Less the other ear.</source>
        <translation>* Bearbeitet. Δ Differenz zum Gegenohr.</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Runs per level %1</source>
        <translation>Messungen je Pegel %1</translation>
    </message>
    <message>
        <source>Sweeps %1</source>
        <translation>Mittelungen %1</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer recordings.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme oder verwenden Sie weniger Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Aurium met an unexpected fault: %1</source>
        <translation>In Aurium ist ein unerwarteter Fehler aufgetreten: %1</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>Dies ist ein Ordner oder ein Gerät, keine Datei.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Wählen Sie eine Datei.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB for its kind.</source>
        <translation>Die Datei überschreitet die für ihren Typ geltende Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Die Datei kann nicht gelesen werden (%1).</translation>
    </message>
    <message>
        <source>Check that it is still there, and that you have permission to open it.</source>
        <translation>Prüfen Sie, ob sie noch vorhanden ist und ob Sie sie öffnen dürfen.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Die Datei kann nicht geschrieben werden (%1).</translation>
    </message>
    <message>
        <source>Choose a folder that exists, has space and that you may write to.</source>
        <translation>Wählen Sie einen vorhandenen Ordner mit freiem Platz, in den Sie schreiben dürfen.</translation>
    </message>
    <message>
        <source>The folder cannot be created.</source>
        <translation>Der Ordner kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>Choose a place that you may write to.</source>
        <translation>Wählen Sie einen Ort, an dem Sie Schreibrechte haben.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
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
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>The pattern of a date, in the letters of QDate::toString().</extracomment>
        <translation>dd.MM.yyyy</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>noch etwa %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>noch etwa %1 min</translation>
    </message>
    <message>
        <source>%1 cannot be used as a name or an id.</source>
        <translation>%1 kann nicht als Name oder ID verwendet werden.</translation>
    </message>
    <message>
        <source>Use from 1 to %1 ordinary characters.</source>
        <translation>Verwenden Sie 1 bis %1 gewöhnliche Zeichen.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>The file ends early, and a MATLAB file cannot be read in part.</source>
        <translation>Die Datei endet vorzeitig, und eine MATLAB-Datei lässt sich nicht teilweise lesen.</translation>
    </message>
    <message>
        <source>Copy or export the recording again.</source>
        <translation>Kopieren oder exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB.</source>
        <translation>Speichern Sie den Datensatz in EEGLAB erneut.</translation>
    </message>
    <message>
        <source>Channels with no name (%1) were numbered.</source>
        <translation>Kanäle ohne Namen (%1) wurden nummeriert.</translation>
    </message>
    <message>
        <source>Its data file %1 is not in the same folder.</source>
        <translation>Die zugehörige Datendatei %1 liegt nicht im selben Ordner.</translation>
    </message>
    <message>
        <source>Keep the .set and .fdt files together.</source>
        <translation>Bewahren Sie die .set- und die .fdt-Datei zusammen auf.</translation>
    </message>
    <message>
        <source>The GDF header is damaged.</source>
        <translation>Der GDF-Header ist beschädigt.</translation>
    </message>
    <message>
        <source>%1 has no steady rate, and was left out.</source>
        <translation>%1 hat keine konstante Abtastrate und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>GDF keeps its events at the end of the file, so they are lost.</source>
        <translation>GDF speichert die Ereignisse am Dateiende, daher sind sie verloren.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 epochs.</source>
        <translation>Behalten wurden %1 von %2 Epochen.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets.</source>
        <translation>Behalten wurden %1 von %2 Zielreizen.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets and %3 of %4 standards.</source>
        <translation>Behalten wurden %1 von %2 Zielreizen und %3 von %4 Standardreizen.</translation>
    </message>
    <message>
        <source>Autoreject needs at least %1 trials, and %2 channels with 10-10 names.</source>
        <translation>Autoreject braucht mindestens %1 Durchgänge und %2 Kanäle mit 10-10-Namen.</translation>
    </message>
    <message>
        <source>Choose another cleaning.</source>
        <translation>Wählen Sie eine andere Bereinigung.</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>flach</translation>
    </message>
    <message>
        <source>noisy</source>
        <translation>verrauscht</translation>
    </message>
    <message>
        <source>unlike all others</source>
        <translation>anders als alle übrigen</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>%1 bis %2 Hz</translation>
    </message>
    <message>
        <source>above %1 Hz</source>
        <translation>über %1 Hz</translation>
    </message>
    <message>
        <source>unfiltered</source>
        <translation>ungefiltert</translation>
    </message>
    <message>
        <source>Give two rising numbers, such as 1-30.</source>
        <translation>Geben Sie zwei aufsteigende Zahlen an, etwa 1-30.</translation>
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
        <translation>Lassen Sie es bei 0 oder bei mindestens %1 Hz beginnen.</translation>
    </message>
    <message>
        <source>The low-pass is not above the high-pass.</source>
        <translation>Der Tiefpass liegt nicht über dem Hochpass.</translation>
    </message>
    <message>
        <source>Leave a band between them.</source>
        <translation>Lassen Sie zwischen beiden ein Band frei.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>Geben Sie eine Zahl von %1 bis %2 an.</translation>
    </message>
    <message>
        <source>ERPs %1, maps %2</source>
        <translation>EKP %1, Karten %2</translation>
    </message>
    <message>
        <source>Spectra %1</source>
        <translation>Spektren %1</translation>
    </message>
    <message>
        <source>notch at %1 Hz</source>
        <translation>Kerbfilter bei %1 Hz</translation>
    </message>
    <message>
        <source>resampled to %1 Hz</source>
        <translation>neu abgetastet mit %1 Hz</translation>
    </message>
    <message>
        <source>average</source>
        <translation>Mittelwert aller Kanäle</translation>
    </message>
    <message>
        <source>reference: %1</source>
        <translation>Referenz: %1</translation>
    </message>
    <message>
        <source>as recorded</source>
        <translation>wie aufgezeichnet</translation>
    </message>
    <message>
        <source>cleaning: %1</source>
        <translation>Bereinigung: %1</translation>
    </message>
    <message>
        <source>Usual for the task</source>
        <translation>Wie für die Aufgabe üblich</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>ICA and limits</source>
        <translation>ICA und Grenzwerte</translation>
    </message>
    <message>
        <source>Autoreject</source>
        <translation>Autoreject</translation>
    </message>
    <message>
        <source>At %1 Hz the signal holds nothing above %2 Hz.</source>
        <translation>Bei %1 Hz enthält das Signal nichts oberhalb von %2 Hz.</translation>
    </message>
    <message>
        <source>Choose a lower band or a higher rate.</source>
        <translation>Wählen Sie ein tieferes Band oder eine höhere Abtastrate.</translation>
    </message>
    <message>
        <source>There is no EEG channel that every recording has.</source>
        <translation>Kein EEG-Kanal ist in allen Aufzeichnungen vorhanden.</translation>
    </message>
    <message>
        <source>Check the channels&apos; names and kinds, or analyse the recordings one by one.</source>
        <translation>Prüfen Sie Namen und Art der Kanäle oder analysieren Sie die Aufzeichnungen einzeln.</translation>
    </message>
    <message>
        <source>The recordings differ in their channels; the %1 that all have are used.</source>
        <translation>Die Aufzeichnungen haben unterschiedliche Kanäle; verwendet werden die %1 gemeinsamen.</translation>
    </message>
    <message>
        <source>The recordings differ in their rate, and are resampled to %1 Hz.</source>
        <translation>Die Aufzeichnungen haben unterschiedliche Abtastraten und werden mit %1 Hz neu abgetastet.</translation>
    </message>
    <message>
        <source>A trial would have fewer than %1 samples.</source>
        <translation>Ein Durchgang hätte weniger als %1 Abtastwerte.</translation>
    </message>
    <message>
        <source>Check the recording&apos;s rate and the length of its segments.</source>
        <translation>Prüfen Sie die Abtastrate der Aufzeichnung und die Länge ihrer Segmente.</translation>
    </message>
    <message>
        <source>The trials end %1 ms after the stimulus, and no peak is looked for beyond that.</source>
        <translation>Die Durchgänge enden %1 ms nach dem Reiz; danach wird kein Gipfel gesucht.</translation>
    </message>
    <message>
        <source>Centro-parietal</source>
        <translation>Zentroparietal</translation>
    </message>
    <message>
        <source>Fronto-central</source>
        <translation>Frontozentral</translation>
    </message>
    <message>
        <source>Parietal</source>
        <translation>Parietal</translation>
    </message>
    <message>
        <source>Occipital</source>
        <translation>Okzipital</translation>
    </message>
    <message>
        <source>Left temporal</source>
        <translation>Links temporal</translation>
    </message>
    <message>
        <source>Right temporal</source>
        <translation>Rechts temporal</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>µV²</source>
        <translation>µV²</translation>
    </message>
    <message>
        <source>%1 Hz at %2</source>
        <translation>%1 Hz an %2</translation>
    </message>
    <message>
        <source>%1 power</source>
        <translation>%1-Leistung</translation>
    </message>
    <message>
        <source>%1 to %2 Hz, all channels</source>
        <translation>%1 bis %2 Hz, alle Kanäle</translation>
    </message>
    <message>
        <source>There is no EEG channel %1.</source>
        <translation>Es gibt keinen EEG-Kanal %1.</translation>
    </message>
    <message>
        <source>The channels are: %1.</source>
        <translation>Die Kanäle sind: %1.</translation>
    </message>
    <message>
        <source>targets</source>
        <translation>Zielreize</translation>
    </message>
    <message>
        <source>standards</source>
        <translation>Standardreize</translation>
    </message>
    <message>
        <source>stimuli</source>
        <translation>Reize</translation>
    </message>
    <message>
        <source>plain epochs</source>
        <translation>einfache Epochen</translation>
    </message>
    <message>
        <source>events %1</source>
        <translation>Ereignisse %1</translation>
    </message>
    <message>
        <source>ICA was skipped: it needs %1 good channels and some seconds of signal.</source>
        <translation>Die ICA wurde übersprungen: Sie braucht %1 gute Kanäle und einige Sekunden Signal.</translation>
    </message>
    <message>
        <source>ICA removed %1 of %2 components.</source>
        <translation>Die ICA hat %1 von %2 Komponenten entfernt.</translation>
    </message>
    <message>
        <source>%1 is %2, and was repaired from the other channels.</source>
        <translation>%1 ist %2 und wurde aus den anderen Kanälen interpoliert.</translation>
    </message>
    <message>
        <source>%1 is %2, and cannot be repaired for want of positions.</source>
        <translation>%1 ist %2 und kann mangels Elektrodenpositionen nicht interpoliert werden.</translation>
    </message>
    <message>
        <source>The reference %1 is not among the EEG channels.</source>
        <translation>Die Referenz %1 gehört nicht zu den EEG-Kanälen.</translation>
    </message>
    <message>
        <source>Choose average, or from: %1.</source>
        <translation>Wählen Sie average oder aus diesen Kanälen: %1.</translation>
    </message>
    <message>
        <source>The limits of ±%1 µV and %2 µV/ms drop most trials. Check the unit, or clean with autoreject, which fits its limits to the recording.</source>
        <translation>Die Grenzwerte von ±%1 µV und %2 µV/ms verwerfen die meisten Durchgänge. Prüfen Sie die Einheit oder bereinigen Sie mit autoreject, das seine Grenzwerte an die Aufzeichnung anpasst.</translation>
    </message>
    <message>
        <source>Autoreject chose limits of %1 to %2 µV, κ = %3 and ρ = %4.</source>
        <translation>Autoreject wählte Grenzwerte von %1 bis %2 µV, κ = %3 und ρ = %4.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Zielreiz</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standardreiz</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Epoche</translation>
    </message>
    <message>
        <source>%1 µV at %2</source>
        <translation>%1 µV an %2</translation>
    </message>
    <message>
        <source>%1 µV/ms at %2</source>
        <translation>%1 µV/ms an %2</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s) over the limit, most of all %1</source>
        <translation>
            <numerusform>%n Kanal über dem Grenzwert, am stärksten %1</numerusform>
            <numerusform>%n Kanäle über dem Grenzwert, am stärksten %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message numerus="yes">
        <source>Kept, with %n channel(s) repaired</source>
        <translation>
            <numerusform>Behalten, %n Kanal interpoliert</numerusform>
            <numerusform>Behalten, %n Kanäle interpoliert</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has no times.</source>
        <translation>Die Tabelle hat keine Zeitangaben.</translation>
    </message>
    <message>
        <source>Add a column titled time_ms, or give the sample rate (--rate).</source>
        <translation>Ergänzen Sie eine Spalte mit der Überschrift time_ms oder geben Sie die Abtastrate an (--rate).</translation>
    </message>
    <message>
        <source>The table has no times. It was read at %1 Hz, starting at the stimulus.</source>
        <translation>Die Tabelle hat keine Zeitangaben. Sie wurde mit %1 Hz gelesen, beginnend beim Reiz.</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>Kurve %1</translation>
    </message>
    <message>
        <source>A table needs a time column and a column per trace, with %1 samples or more. A sheet needs the columns patient and file.</source>
        <translation>Eine Tabelle braucht eine Zeitspalte und je Kurve eine Spalte mit mindestens %1 Abtastwerten. Eine Liste braucht die Spalten patient und file.</translation>
    </message>
    <message>
        <source>Row %1 holds no numbers, and was left out.</source>
        <translation>Zeile %1 enthält keine Zahlen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Column %1, %2, holds no trace, and was left out.</source>
        <translation>Spalte %1, %2, enthält keine Kurve und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The row has more cells than there are titles.</source>
        <translation>Die Zeile hat mehr Zellen, als es Überschriften gibt.</translation>
    </message>
    <message>
        <source>Remove the extra cell. With decimal commas, separate the cells by semicolons.</source>
        <translation>Entfernen Sie die überzählige Zelle. Trennen Sie die Zellen bei Dezimalkommas durch Semikolons.</translation>
    </message>
    <message>
        <source>%1 is no unit of voltage.</source>
        <translation>%1 ist keine Spannungseinheit.</translation>
    </message>
    <message>
        <source>Use V, mV, µV or nV.</source>
        <translation>Verwenden Sie V, mV, µV oder nV.</translation>
    </message>
    <message>
        <source>click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>%1 kHz tone</source>
        <translation>%1-kHz-Ton</translation>
    </message>
    <message>
        <source>This BIDS folder holds no EEG.</source>
        <translation>Dieser BIDS-Ordner enthält kein EEG.</translation>
    </message>
    <message>
        <source>Check that its recordings were downloaded, and are named like %1.</source>
        <translation>Prüfen Sie, ob seine Aufzeichnungen heruntergeladen wurden und wie %1 benannt sind.</translation>
    </message>
    <message>
        <source>Sessions with no date may end up in one visit.</source>
        <translation>Sitzungen ohne Datum werden unter Umständen demselben Termin zugeordnet.</translation>
    </message>
    <message>
        <source>Some subjects are not listed, and so have no label.</source>
        <translation>Einige Probanden sind nicht aufgeführt und haben daher kein Label.</translation>
    </message>
    <message>
        <source>Export the records from BioSigRZ again.</source>
        <translation>Exportieren Sie die Datensätze erneut aus BioSigRZ.</translation>
    </message>
    <message>
        <source>The column %1 is missing.</source>
        <translation>Die Spalte %1 fehlt.</translation>
    </message>
    <message>
        <source>Row %1 ends after %2 of %3 samples, and was read as far as it goes.</source>
        <translation>Zeile %1 endet nach %2 von %3 Abtastwerten und wurde bis dorthin gelesen.</translation>
    </message>
    <message>
        <source>Keep the .vhdr, .vmrk and .eeg files together.</source>
        <translation>Bewahren Sie die .vhdr-, die .vmrk- und die .eeg-Datei zusammen auf.</translation>
    </message>
    <message>
        <source>The header does not state %1.</source>
        <translation>Im Header fehlt die Angabe %1.</translation>
    </message>
    <message>
        <source>%1 is %2, which cannot be read.</source>
        <translation>%1 hat den Wert %2, der nicht gelesen werden kann.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>There is no marker file, or it is empty, and so there are no events.</source>
        <translation>Die Markerdatei fehlt oder ist leer, daher gibt es keine Ereignisse.</translation>
    </message>
    <message>
        <source>Intervals that the file marks as bad are analysed like the rest.</source>
        <translation>Abschnitte, die in der Datei als gestört markiert sind, werden wie die übrigen analysiert.</translation>
    </message>
    <message>
        <source>The data is stored channel by channel, and ends before the last channel.</source>
        <translation>Die Daten sind kanalweise gespeichert und enden vor dem letzten Kanal.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>There are %1 numbers for %2 channels.</source>
        <translation>Es gibt %1 Zahlen für %2 Kanäle.</translation>
    </message>
    <message>
        <source>The file that the header names is not in its folder, so %1 was read.</source>
        <translation>Die im Header genannte Datei liegt nicht in seinem Ordner, daher wurde %1 gelesen.</translation>
    </message>
    <message>
        <source>The header names %1, which was read, though %2 lies beside it.</source>
        <translation>Gelesen wurde die im Header genannte Datei %1, obwohl %2 daneben liegt.</translation>
    </message>
    <message>
        <source>Two columns stand for %1.</source>
        <translation>Zwei Spalten stehen für %1.</translation>
    </message>
    <message>
        <source>Rename or remove one of them.</source>
        <translation>Benennen Sie eine davon um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>A cohort sheet has from 1 to %L1 rows below its titles.</source>
        <translation>Eine Kohortenliste hat unter den Überschriften 1 bis %L1 Zeilen.</translation>
    </message>
    <message>
        <source>Give it a row per recording, or split it.</source>
        <translation>Legen Sie je Aufzeichnung eine Zeile an oder teilen Sie die Liste auf.</translation>
    </message>
    <message>
        <source>The column %1 is empty.</source>
        <translation>Die Spalte %1 ist leer.</translation>
    </message>
    <message>
        <source>%1 does not fit the column %2.</source>
        <translation>%1 passt nicht in die Spalte %2.</translation>
    </message>
    <message>
        <source>Use at most %1 ordinary characters.</source>
        <translation>Verwenden Sie höchstens %1 gewöhnliche Zeichen.</translation>
    </message>
    <message>
        <source>The date %1 can be read in two ways.</source>
        <translation>Das Datum %1 lässt sich auf zwei Arten lesen.</translation>
    </message>
    <message>
        <source>Say whether the day or the month comes first (--dates day-first or month-first).</source>
        <translation>Geben Sie an, ob der Tag oder der Monat zuerst steht (--dates day-first oder month-first).</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>Schreiben Sie das Datum in der Form 2024-01-31.</translation>
    </message>
    <message>
        <source>Give the patient&apos;s id.</source>
        <translation>Geben Sie die ID des Patienten an.</translation>
    </message>
    <message>
        <source>Use female, male or other, or leave it empty.</source>
        <translation>Verwenden Sie female, male oder other oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>Use active, passive or rest, or leave it empty.</source>
        <translation>Verwenden Sie active, passive oder rest oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>Name the recording&apos;s file, relative to the sheet.</source>
        <translation>Geben Sie die Datei der Aufzeichnung relativ zur Liste an.</translation>
    </message>
    <message>
        <source>Use left, right or both, or leave it empty.</source>
        <translation>Verwenden Sie left, right oder both oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>Give the level in dB.</source>
        <translation>Geben Sie den Pegel in dB an.</translation>
    </message>
    <message>
        <source>Give the age in years.</source>
        <translation>Geben Sie das Alter in Jahren an.</translation>
    </message>
    <message>
        <source>The program that reads it, %1, cannot be started.</source>
        <translation>Das Leseprogramm %1 kann nicht gestartet werden.</translation>
    </message>
    <message>
        <source>Install Aurium again.</source>
        <translation>Installieren Sie Aurium neu.</translation>
    </message>
    <message>
        <source>The file is damaged: the library that reads its format failed on it.</source>
        <translation>Die Datei ist beschädigt: Die Bibliothek, die ihr Format liest, ist daran gescheitert.</translation>
    </message>
    <message>
        <source>The header has no number for %1.</source>
        <translation>Der Header enthält keine Zahl für %1.</translation>
    </message>
    <message>
        <source>Copy the file from the recording system again.</source>
        <translation>Kopieren Sie die Datei erneut vom Messsystem.</translation>
    </message>
    <message>
        <source>There is no data below the settings.</source>
        <translation>Unter den Einstellungen stehen keine Daten.</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are taken as the response, as the system&apos;s own programs do.</source>
        <translation>Wie in den Programmen des Systems gelten nur die ersten %1 von %2 Zeilen als Antwort.</translation>
    </message>
    <message>
        <source>Export the session from Eclipse again.</source>
        <translation>Exportieren Sie die Sitzung erneut aus Eclipse.</translation>
    </message>
    <message>
        <source>%1 is missing or not a number.</source>
        <translation>%1 fehlt oder ist keine Zahl.</translation>
    </message>
    <message>
        <source>The waveform lacks two buffers of one length, IPSI_A_Raw and IPSI_B_Raw.</source>
        <translation>Der Kurve fehlen zwei gleich lange Puffer, IPSI_A_Raw und IPSI_B_Raw.</translation>
    </message>
    <message>
        <source>One buffer of %1 is empty, so the other is taken alone.</source>
        <translation>Ein Puffer von %1 ist leer, daher wird nur der andere verwendet.</translation>
    </message>
    <message>
        <source>It defines a document type, which no export does.</source>
        <translation>Die Datei definiert einen Dokumenttyp, was bei keinem Export vorkommt.</translation>
    </message>
    <message>
        <source>The file ends early. The waveforms before that were read.</source>
        <translation>Die Datei endet vorzeitig. Die Kurven davor wurden gelesen.</translation>
    </message>
    <message>
        <source>The XML is damaged: %1</source>
        <translation>Das XML ist beschädigt: %1</translation>
    </message>
    <message>
        <source>The file holds no waveform.</source>
        <translation>Die Datei enthält keine Kurve.</translation>
    </message>
    <message>
        <source>The Eclipse format is read by its vendor&apos;s description, and has not been tried on a real export. Compare the amplitudes and latencies with the device&apos;s.</source>
        <translation>Das Eclipse-Format wird nach der Beschreibung des Herstellers gelesen und wurde an keinem echten Export erprobt. Vergleichen Sie Amplituden und Latenzen mit denen des Geräts.</translation>
    </message>
    <message>
        <source>Its channels differ too much in their rates.</source>
        <translation>Die Abtastraten der Kanäle unterscheiden sich zu stark.</translation>
    </message>
    <message>
        <source>Export the EEG channels alone.</source>
        <translation>Exportieren Sie nur die EEG-Kanäle.</translation>
    </message>
    <message>
        <source>The header does not give the length, which was taken from the file&apos;s size.</source>
        <translation>Der Header nennt die Länge nicht; sie wurde aus der Dateigröße bestimmt.</translation>
    </message>
    <message>
        <source>The file goes on after the end that its header gives. The rest was not read.</source>
        <translation>Die Datei reicht über das im Header angegebene Ende hinaus. Der Rest wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>%1 holds a waveform and not codes, so no events were taken from it.</source>
        <translation>%1 enthält einen Signalverlauf statt Codes, daher wurden daraus keine Ereignisse übernommen.</translation>
    </message>
    <message>
        <source>Trigger bits that are high throughout (%1) were taken out of the codes.</source>
        <translation>Dauerhaft gesetzte Triggerbits (%1) wurden aus den Codes entfernt.</translation>
    </message>
    <message>
        <source>The file ends within its header.</source>
        <translation>Die Datei endet innerhalb ihres Headers.</translation>
    </message>
    <message>
        <source>The header is damaged: it gives %1 as %2.</source>
        <translation>Der Header ist beschädigt: Er gibt %1 mit %2 an.</translation>
    </message>
    <message>
        <source>The header holds no valid date of recording.</source>
        <translation>Der Header enthält kein gültiges Aufzeichnungsdatum.</translation>
    </message>
    <message>
        <source>a channel&apos;s range</source>
        <translation>den Wertebereich eines Kanals</translation>
    </message>
    <message>
        <source>the samples in a record</source>
        <translation>die Abtastwerte je Datenblock</translation>
    </message>
    <message>
        <source>%1 has an empty range, so its voltage is unknown.</source>
        <translation>%1 hat einen leeren Wertebereich, daher ist die Spannung unbekannt.</translation>
    </message>
    <message>
        <source>the number of records</source>
        <translation>die Zahl der Datenblöcke</translation>
    </message>
    <message>
        <source>a record&apos;s length</source>
        <translation>die Länge eines Datenblocks</translation>
    </message>
    <message>
        <source>the number of channels</source>
        <translation>die Zahl der Kanäle</translation>
    </message>
    <message>
        <source>It claims %1 channels; the limit is from 1 to %L2.</source>
        <translation>Die Datei gibt %1 Kanäle an; zulässig sind 1 bis %L2.</translation>
    </message>
    <message>
        <source>Export the recording again, with the channels that you need.</source>
        <translation>Exportieren Sie die Aufzeichnung erneut mit den benötigten Kanälen.</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an EEG has between 10 Hz and 100 kHz.</source>
        <translation>Es ergibt sich eine Abtastrate von %1 Hz, ein EEG hat aber zwischen 10 Hz und 100 kHz.</translation>
    </message>
    <message>
        <source>It holds no signal.</source>
        <translation>Die Datei enthält kein Signal.</translation>
    </message>
    <message>
        <source>It is longer than the limit of %1 hours.</source>
        <translation>Die Aufzeichnung ist länger als die zulässigen %1 Stunden.</translation>
    </message>
    <message>
        <source>Export it in parts.</source>
        <translation>Exportieren Sie sie in Teilen.</translation>
    </message>
    <message>
        <source>%1 was resampled from %2 to %3 Hz.</source>
        <translation>%1 wurde von %2 auf %3 Hz umgerechnet.</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 samples, and was read as far as it goes.</source>
        <translation>Die Daten enden nach %1 von %2 Abtastwerten und wurden bis dorthin gelesen.</translation>
    </message>
    <message numerus="yes">
        <source>The recording has %n gap(s). No filter or trial reaches across one.</source>
        <translation>
            <numerusform>Die Aufzeichnung hat %n Lücke. Kein Filter und kein Durchgang reicht darüber hinweg.</numerusform>
            <numerusform>Die Aufzeichnung hat %n Lücken. Kein Filter und kein Durchgang reicht darüber hinweg.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n marker(s) outside the signal.</source>
        <translation>
            <numerusform>Ausgelassen: %n Marker außerhalb des Signals.</numerusform>
            <numerusform>Ausgelassen: %n Marker außerhalb des Signals.</numerusform>
        </translation>
    </message>
    <message>
        <source>No channel was recognised as EEG.</source>
        <translation>Kein Kanal wurde als EEG erkannt.</translation>
    </message>
    <message>
        <source>The amplitudes are too small for a scalp EEG (SD under %1 µV). Check the unit.</source>
        <translation>Die Amplituden sind für ein Oberflächen-EEG zu klein (SD unter %1 µV). Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The amplitudes are too large for a scalp EEG (SD over %1 µV). Check the unit.</source>
        <translation>Die Amplituden sind für ein Oberflächen-EEG zu groß (SD über %1 µV). Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The column %1 holds no numbers, and was left out.</source>
        <translation>Die Spalte %1 enthält keine Zahlen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Add a column titled time_s, or give the sample rate (--rate).</source>
        <translation>Ergänzen Sie eine Spalte mit der Überschrift time_s oder geben Sie die Abtastrate an (--rate).</translation>
    </message>
    <message>
        <source>The times have no unit, and were read as %1.</source>
        <translation>Die Zeitangaben haben keine Einheit und wurden als %1 gelesen.</translation>
    </message>
    <message>
        <source>The times do not advance.</source>
        <translation>Die Zeitangaben steigen nicht an.</translation>
    </message>
    <message>
        <source>%1 is no mean and SD in ms.</source>
        <translation>%1 ist kein Mittelwert mit SD in ms.</translation>
    </message>
    <message>
        <source>Write it like 5.47 (0.12), or leave it empty.</source>
        <translation>Verwenden Sie die Form 5.47 (0.12) oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>Start each row with the level, and title the other columns I, III, V, I-III, III-V and I-V.</source>
        <translation>Beginnen Sie jede Zeile mit dem Pegel und nennen Sie die übrigen Spalten I, III, V, I-III, III-V und I-V.</translation>
    </message>
    <message>
        <source>There are no norms in the table.</source>
        <translation>Die Tabelle enthält keine Normwerte.</translation>
    </message>
    <message>
        <source>%1 is no level, or is there twice.</source>
        <translation>%1 ist kein Pegel oder kommt doppelt vor.</translation>
    </message>
    <message>
        <source>The cell in column %1 is empty.</source>
        <translation>Die Zelle in Spalte %1 ist leer.</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a number that fits there.</source>
        <translation>%1 in Spalte %2 ist keine dort zulässige Zahl.</translation>
    </message>
    <message>
        <source>Put the right value there, or export the file again.</source>
        <translation>Tragen Sie den richtigen Wert ein oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>IHS SmartEP export</source>
        <translation>IHS-SmartEP-Export</translation>
    </message>
    <message>
        <source>TDT BioSigRZ export</source>
        <translation>TDT-BioSigRZ-Export</translation>
    </message>
    <message>
        <source>ABR table</source>
        <translation>ABR-Tabelle</translation>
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
        <translation>EEG-Tabelle</translation>
    </message>
    <message>
        <source>This marker file has no header beside it.</source>
        <translation>Neben dieser Markerdatei liegt keine Headerdatei.</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an ABR has between 2 kHz and 1 MHz.</source>
        <translation>Es ergibt sich eine Abtastrate von %1 Hz, eine ABR hat aber zwischen 2 kHz und 1 MHz.</translation>
    </message>
    <message>
        <source>Check that this is an ABR and that its times have the right unit.</source>
        <translation>Prüfen Sie, ob es eine ABR ist und ob die Zeitangaben die richtige Einheit haben.</translation>
    </message>
    <message>
        <source>The trace %1 runs from %2 to %3 ms, where there is no brainstem response.</source>
        <translation>Die Kurve %1 reicht von %2 bis %3 ms, wo keine Hirnstammantwort liegt.</translation>
    </message>
    <message>
        <source>Check that the file is complete and that its times count from the stimulus.</source>
        <translation>Prüfen Sie, ob die Datei vollständig ist und ob ihre Zeiten ab dem Reiz zählen.</translation>
    </message>
    <message>
        <source>The trace %1 holds a number too large for a voltage.</source>
        <translation>Die Kurve %1 enthält eine Zahl, die für eine Spannung zu groß ist.</translation>
    </message>
    <message>
        <source>Export the file again.</source>
        <translation>Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>There is no sheet %1.</source>
        <translation>Es gibt kein Blatt %1.</translation>
    </message>
    <message>
        <source>Its sheets are: %1.</source>
        <translation>Die Blätter sind: %1.</translation>
    </message>
    <message>
        <source>The sheet %1 holds no traces, and was left out.</source>
        <translation>Das Blatt %1 enthält keine Kurven und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The sheets %1 were read as one recording. If they are of different patients, import them one by one (--sheet).</source>
        <translation>Die Blätter %1 wurden als eine Aufzeichnung gelesen. Stammen sie von verschiedenen Patienten, importieren Sie sie einzeln (--sheet).</translation>
    </message>
    <message>
        <source>The ear was taken from the name of the sheet %1.</source>
        <translation>Das Ohr wurde dem Namen des Blatts %1 entnommen.</translation>
    </message>
    <message>
        <source>The ear is not stated.</source>
        <translation>Das Ohr ist nicht angegeben.</translation>
    </message>
    <message>
        <source>The ear is not stated for some traces.</source>
        <translation>Bei einigen Kurven ist das Ohr nicht angegeben.</translation>
    </message>
    <message>
        <source>The level is not stated.</source>
        <translation>Der Pegel ist nicht angegeben.</translation>
    </message>
    <message>
        <source>The level is not stated for some traces.</source>
        <translation>Bei einigen Kurven ist der Pegel nicht angegeben.</translation>
    </message>
    <message>
        <source>An amplitude of %1 µV (SD) is not that of an ABR. Check the unit.</source>
        <translation>Eine Amplitude von %1 µV (SD) passt nicht zu einer ABR. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>This is not an Aurium model file, or it is incomplete.</source>
        <translation>Dies ist keine Aurium-Modelldatei, oder sie ist unvollständig.</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported, or copy it again.</source>
        <translation>Wählen Sie eine von Aurium exportierte Datei oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>No column is titled Average.</source>
        <translation>Keine Spalte hat die Überschrift Average.</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 points, and was read as far as it goes.</source>
        <translation>Die Daten enden nach %1 von %2 Punkten und wurden bis dorthin gelesen.</translation>
    </message>
    <message>
        <source>Export the recording from SmartEP again.</source>
        <translation>Exportieren Sie die Aufzeichnung erneut aus SmartEP.</translation>
    </message>
    <message>
        <source>A data point is missing or repeated.</source>
        <translation>Ein Datenpunkt fehlt oder kommt doppelt vor.</translation>
    </message>
    <message>
        <source>The row %1 is missing.</source>
        <translation>Die Zeile %1 fehlt.</translation>
    </message>
    <message>
        <source>Masking</source>
        <translation>Vertäubung</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>Der Text liegt nicht in Unicode vor und wurde als %1 gelesen. Wählen Sie eine andere Kodierung (--encoding), falls Namen falsch aussehen.</translation>
    </message>
    <message>
        <source>This Office file is in the old format, or has a password.</source>
        <translation>Diese Office-Datei hat das alte Format oder ein Kennwort.</translation>
    </message>
    <message>
        <source>Save it as xlsx without a password, or as CSV.</source>
        <translation>Speichern Sie sie als xlsx ohne Kennwort oder als CSV.</translation>
    </message>
    <message>
        <source>This is neither text nor a format that Aurium reads.</source>
        <translation>Dies ist weder Text noch ein Format, das Aurium liest.</translation>
    </message>
    <message>
        <source>Export the recording as BrainVision, EDF, BDF, GDF, EEGLAB, CSV or xlsx.</source>
        <translation>Exportieren Sie die Aufzeichnung als BrainVision, EDF, BDF, GDF, EEGLAB, CSV oder xlsx.</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <translation>Ein Anführungszeichen wird geöffnet, aber nicht geschlossen.</translation>
    </message>
    <message>
        <source>Close or remove it.</source>
        <translation>Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>The table is past the limit of %L1 rows, %L2 columns or %L3 cells.</source>
        <translation>Die Tabelle überschreitet die Grenze von %L1 Zeilen, %L2 Spalten oder %L3 Zellen.</translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation>Teilen Sie sie in kleinere Dateien auf.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The time steps are uneven at %1.</source>
        <translation>Die Zeitschritte sind bei %1 ungleichmäßig.</translation>
    </message>
    <message>
        <source>Look for a missing or repeated row, or export the times with more decimals.</source>
        <translation>Suchen Sie nach einer fehlenden oder doppelten Zeile oder exportieren Sie die Zeiten mit mehr Nachkommastellen.</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, Blatt %2</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>Die Arbeitsmappe überschreitet entpackt die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>This is a zip archive, but no xlsx workbook, or a damaged one.</source>
        <translation>Dies ist ein ZIP-Archiv, aber keine xlsx-Arbeitsmappe oder eine beschädigte.</translation>
    </message>
    <message>
        <source>Save it again as xlsx or CSV. Unpack an archive of recordings first.</source>
        <translation>Speichern Sie die Datei erneut als xlsx oder CSV. Entpacken Sie ein Archiv mit Aufzeichnungen zuerst.</translation>
    </message>
    <message>
        <source>The cohort has no labelled %1 that the model can read.</source>
        <translation>Die Kohorte hat keine %1-Daten mit Label, die das Modell lesen kann.</translation>
    </message>
    <message>
        <source>Choose a cohort that was recorded as the model&apos;s was.</source>
        <translation>Wählen Sie eine Kohorte, die wie die des Modells aufgezeichnet wurde.</translation>
    </message>
    <message>
        <source>Left out as unlike the model&apos;s recordings: %1.</source>
        <translation>Ausgelassen, da abweichend von den Aufzeichnungen des Modells: %1.</translation>
    </message>
    <message>
        <source>The network&apos;s loss has run away.</source>
        <translation>Der Verlust des Netzes ist divergiert.</translation>
    </message>
    <message>
        <source>Lower the learning rate.</source>
        <translation>Senken Sie die Lernrate.</translation>
    </message>
    <message>
        <source>The trials hold no band of frequencies.</source>
        <translation>Die Durchgänge enthalten kein Frequenzband.</translation>
    </message>
    <message>
        <source>Set a wider band or a longer window.</source>
        <translation>Stellen Sie ein breiteres Band oder ein längeres Fenster ein.</translation>
    </message>
    <message>
        <source>XGBoost has failed: %1</source>
        <translation>XGBoost ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Check the recordings&apos; units, or train another kind.</source>
        <translation>Prüfen Sie die Einheiten der Aufzeichnungen oder trainieren Sie eine andere Modellart.</translation>
    </message>
    <message>
        <source>An ensemble of the kinds that suit the data, weighted on validation patients</source>
        <translation>Ein Ensemble der zu den Daten passenden Modellarten, an Validierungspatienten gewichtet</translation>
    </message>
    <message>
        <source>Trend descriptor and Siamese autoencoder into a ν-SVM (Liu et al. 2021)</source>
        <translation>Trenddeskriptor und siamesischer Autoencoder mit ν-SVM (Liu et al. 2021)</translation>
    </message>
    <message>
        <source>Siamese autoencoder with its own label head</source>
        <translation>Siamesischer Autoencoder mit eigenem Klassifikationskopf</translation>
    </message>
    <message>
        <source>Trend descriptor into a ν-SVM</source>
        <translation>Trenddeskriptor mit ν-SVM</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of an autoencoder (Li et al. 2022)</source>
        <translation>Seitenbezogenes Meta-Lernen eines Autoencoders (Li et al. 2022)</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of a Siamese autoencoder (Li et al. 2022)</source>
        <translation>Seitenbezogenes Meta-Lernen eines siamesischen Autoencoders (Li et al. 2022)</translation>
    </message>
    <message>
        <source>Meta-learning of an autoencoder, without the ears</source>
        <translation>Meta-Lernen eines Autoencoders, ohne Ohrseite</translation>
    </message>
    <message>
        <source>Meta-learning of a Siamese autoencoder, without the ears</source>
        <translation>Meta-Lernen eines siamesischen Autoencoders, ohne Ohrseite</translation>
    </message>
    <message>
        <source>Autoencoder with a label head, on sliding windows</source>
        <translation>Autoencoder mit Klassifikationskopf, auf gleitenden Fenstern</translation>
    </message>
    <message>
        <source>Band covariances in the tangent space, into a logistic regression</source>
        <translation>Bandkovarianzen im Tangentialraum mit logistischer Regression</translation>
    </message>
    <message>
        <source>Band power into a logistic regression</source>
        <translation>Bandleistung mit logistischer Regression</translation>
    </message>
    <message>
        <source>Power by octave and time, into a logistic regression</source>
        <translation>Leistung nach Oktave und Zeit mit logistischer Regression</translation>
    </message>
    <message>
        <source>The smoothed waveform into a logistic regression</source>
        <translation>Der geglättete Signalverlauf mit logistischer Regression</translation>
    </message>
    <message>
        <source>EEGNet, a compact convolutional network (Hong et al. 2023)</source>
        <translation>EEGNet, ein kompaktes Faltungsnetz (Hong et al. 2023)</translation>
    </message>
    <message>
        <source>Four dense layers on seconds of resting EEG (Allgaier et al. 2021)</source>
        <translation>Vier vollvernetzte Schichten auf Sekundenabschnitten des Ruhe-EEG (Allgaier et al. 2021)</translation>
    </message>
    <message>
        <source>Shallow convolutional network (Schirrmeister et al. 2017)</source>
        <translation>Flaches Faltungsnetz (Schirrmeister et al. 2017)</translation>
    </message>
    <message>
        <source>Deep convolutional network (Schirrmeister et al. 2017)</source>
        <translation>Tiefes Faltungsnetz (Schirrmeister et al. 2017)</translation>
    </message>
    <message>
        <source>Convolutional recurrent attention model (Zhang et al. 2019)</source>
        <translation>Rekurrentes Faltungsmodell mit Attention (Zhang et al. 2019)</translation>
    </message>
    <message>
        <source>ν-SVM on the trace itself</source>
        <translation>ν-SVM auf der Kurve selbst</translation>
    </message>
    <message>
        <source>ν-SVM on one channel&apos;s series, by default alpha at Pz (Hong et al. 2023)</source>
        <translation>ν-SVM auf der Zeitreihe eines Kanals, standardmäßig Alpha an Pz (Hong et al. 2023)</translation>
    </message>
    <message>
        <source>Common spatial patterns of normalised covariances, into a discriminant</source>
        <translation>Common Spatial Patterns normierter Kovarianzen mit Diskriminanzanalyse</translation>
    </message>
    <message>
        <source>Boosted trees on the trace</source>
        <translation>Boosting-Bäume auf der Kurve</translation>
    </message>
    <message>
        <source>Boosted trees on band power</source>
        <translation>Boosting-Bäume auf der Bandleistung</translation>
    </message>
    <message>
        <source>An autoencoder&apos;s code into boosted trees</source>
        <translation>Boosting-Bäume auf dem Code eines Autoencoders</translation>
    </message>
    <message>
        <source>There is no model kind %1.</source>
        <translation>Es gibt keine Modellart %1.</translation>
    </message>
    <message>
        <source>The kinds for ABR are: %1. Those for EEG are: %2.</source>
        <translation>Die Modellarten für ABR sind: %1. Die für EEG sind: %2.</translation>
    </message>
    <message>
        <source>The training traces do not hold both ears, so there is no ear loss and no fine-tuning.</source>
        <translation>Die Trainingskurven umfassen nicht beide Ohren, daher entfallen Ohr-Verlustterm und Feinabstimmung.</translation>
    </message>
    <message>
        <source>Give a span within %1..%2.</source>
        <translation>Geben Sie einen Bereich innerhalb von %1..%2 an.</translation>
    </message>
    <message>
        <source>Trials: a word, or event codes</source>
        <translation>Durchgänge: Wort oder Ereigniscodes</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Window in ms, such as 0..500</source>
        <translation>Fenster in ms, etwa 0..500</translation>
    </message>
    <message>
        <source>Band to keep, such as 8-13</source>
        <translation>Durchlassband, etwa 8-13</translation>
    </message>
    <message>
        <source>Band to remove</source>
        <translation>Sperrband</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>Bereinigung</translation>
    </message>
    <message>
        <source>Rate in Hz</source>
        <translation>Abtastrate in Hz</translation>
    </message>
    <message>
        <source>Most epochs</source>
        <translation>Epochen höchstens</translation>
    </message>
    <message>
        <source>Earliest epoch to keep</source>
        <translation>Früheste übernommene Epoche</translation>
    </message>
    <message>
        <source>Patience in epochs (0: never stop early)</source>
        <translation>Geduld in Epochen (0: kein Frühstopp)</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Lernrate</translation>
    </message>
    <message>
        <source>Samples or pairs in a batch</source>
        <translation>Beispiele oder Paare je Batch</translation>
    </message>
    <message>
        <source>Balance the labels by sampling</source>
        <translation>Labels per Stichprobe ausgleichen</translation>
    </message>
    <message>
        <source>Train again, with the validation patients</source>
        <translation>Erneut trainieren, mit Validierungspatienten</translation>
    </message>
    <message>
        <source>Random gain in training (SD of its logarithm)</source>
        <translation>Zufallsverstärkung im Training (SD des Logarithmus)</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>Dropout</translation>
    </message>
    <message>
        <source>Filters in the first layer</source>
        <translation>Filter der ersten Schicht</translation>
    </message>
    <message>
        <source>Tasks in an episode</source>
        <translation>Aufgaben je Episode</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s support set</source>
        <translation>Kurven im Support-Set einer Aufgabe</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s query set</source>
        <translation>Kurven im Query-Set einer Aufgabe</translation>
    </message>
    <message>
        <source>Plain episodes before meta-learning</source>
        <translation>Einfache Episoden vor dem Meta-Lernen</translation>
    </message>
    <message>
        <source>Virtual steps, and steps of fine-tuning</source>
        <translation>Virtuelle Schritte und Feinabstimmungsschritte</translation>
    </message>
    <message>
        <source>Rate α of the virtual steps</source>
        <translation>Rate α der virtuellen Schritte</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Bäume</translation>
    </message>
    <message>
        <source>Depth of a tree</source>
        <translation>Tiefe eines Baums</translation>
    </message>
    <message>
        <source>Size of the code</source>
        <translation>Größe des Codes</translation>
    </message>
    <message>
        <source>Size of a hidden layer</source>
        <translation>Größe einer verdeckten Schicht</translation>
    </message>
    <message>
        <source>Weight of the code beside the trend</source>
        <translation>Gewicht des Codes neben dem Trend</translation>
    </message>
    <message>
        <source>ν, as a share of its largest value</source>
        <translation>ν, als Anteil des Höchstwerts</translation>
    </message>
    <message>
        <source>γ, times the number of features</source>
        <translation>γ, mal Anzahl der Merkmale</translation>
    </message>
    <message>
        <source>C, times the number of features</source>
        <translation>C, mal Anzahl der Merkmale</translation>
    </message>
    <message>
        <source>Trend window α</source>
        <translation>Trendfenster α</translation>
    </message>
    <message>
        <source>Trend step β</source>
        <translation>Trendschritt β</translation>
    </message>
    <message>
        <source>Trend scope δ</source>
        <translation>Trendreichweite δ</translation>
    </message>
    <message>
        <source>Trend margin μ</source>
        <translation>Trendtoleranz μ</translation>
    </message>
    <message>
        <source>Window in ms, such as 1..8</source>
        <translation>Fenster in ms, etwa 1..8</translation>
    </message>
    <message>
        <source>Only this level, in dB</source>
        <translation>Nur dieser Pegel, in dB</translation>
    </message>
    <message>
        <source>Signal, in a cohort with both</source>
        <translation>Signal, falls die Kohorte beide hat</translation>
    </message>
    <message>
        <source>Runs with new folds</source>
        <translation>Läufe mit neuen Folds</translation>
    </message>
    <message>
        <source>Runs with shuffled labels</source>
        <translation>Läufe mit permutierten Labels</translation>
    </message>
    <message>
        <source>There is no setting %1.</source>
        <translation>Es gibt keine Einstellung %1.</translation>
    </message>
    <message>
        <source>The settings are: %1.</source>
        <translation>Die Einstellungen sind: %1.</translation>
    </message>
    <message>
        <source>The band to remove covers the band to keep.</source>
        <translation>Das Sperrband überdeckt das Durchlassband.</translation>
    </message>
    <message>
        <source>Change one of them.</source>
        <translation>Ändern Sie eines von beiden.</translation>
    </message>
    <message>
        <source>With this trend_margin no point can rise or fall.</source>
        <translation>Mit diesem trend_margin kann kein Punkt steigen oder fallen.</translation>
    </message>
    <message>
        <source>Keep it at least 2 below trend_scope.</source>
        <translation>Halten Sie den Wert um mindestens 2 unter trend_scope.</translation>
    </message>
    <message>
        <source>The network module cannot be loaded: %1.</source>
        <translation>Das Modul für neuronale Netze kann nicht geladen werden: %1.</translation>
    </message>
    <message>
        <source>Install Aurium again, or train a kind that needs no network, such as svm.</source>
        <translation>Installieren Sie Aurium neu oder trainieren Sie eine Modellart ohne neuronales Netz, etwa svm.</translation>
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
        <translation>Rechtes Ohr</translation>
    </message>
    <message>
        <source>Left ear</source>
        <translation>Linkes Ohr</translation>
    </message>
    <message>
        <source>Ear not stated</source>
        <translation>Ohr nicht angegeben</translation>
    </message>
    <message>
        <source>EEG</source>
        <translation>EEG</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Auge</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Herz</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Task not stated</source>
        <translation>Aufgabe nicht angegeben</translation>
    </message>
    <message>
        <source>Active oddball</source>
        <translation>Aktives Oddball</translation>
    </message>
    <message>
        <source>Passive oddball</source>
        <translation>Passives Oddball</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message numerus="yes">
        <source>%n EEG channel(s) at %1 Hz, %2:%3 min</source>
        <translation>
            <numerusform>%n EEG-Kanal mit %1 Hz, %2:%3 min</numerusform>
            <numerusform>%n EEG-Kanäle mit %1 Hz, %2:%3 min</numerusform>
        </translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Weiblich</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Männlich</translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n Jahr</numerusform>
            <numerusform>%n Jahre</numerusform>
        </translation>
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
        <translation>Kein Pegel</translation>
    </message>
    <message>
        <source>Tinnitus: %1</source>
        <translation>Tinnitus: %1</translation>
    </message>
    <message>
        <source>Pitch %1 Hz</source>
        <translation>Tonhöhe %1 Hz</translation>
    </message>
    <message>
        <source>THI %1 of 100</source>
        <translation>THI %1 von 100</translation>
    </message>
    <message>
        <source>Annoyance %1 of 10</source>
        <translation>Belastung %1 von 10</translation>
    </message>
    <message>
        <source>Therapy: %1</source>
        <translation>Therapie: %1</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>both ears</source>
        <translation>beidseitig</translation>
    </message>
    <message>
        <source>in the head</source>
        <translation>im Kopf</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>This folder holds a cohort sheet that is not simulated.</source>
        <translation>Dieser Ordner enthält eine Kohortenliste, die nicht simuliert ist.</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>There are too few patients to train on both labels and still test on others.</source>
        <translation>Es gibt zu wenige Patienten, um mit beiden Labels zu trainieren und noch an anderen zu testen.</translation>
    </message>
    <message>
        <source>Each label needs at least two patients, and many more for a useful model.</source>
        <translation>Jedes Label braucht mindestens zwei Patienten, für ein brauchbares Modell weit mehr.</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>Das ist die Datenbank selbst.</translation>
    </message>
    <message>
        <source>This is a folder or a working database, and no backup.</source>
        <translation>Dies ist ein Ordner oder eine Arbeitsdatenbank, keine Sicherung.</translation>
    </message>
    <message>
        <source>Copying the database</source>
        <translation>Datenbank wird kopiert</translation>
    </message>
    <message>
        <source>Checking the backup</source>
        <translation>Sicherung wird geprüft</translation>
    </message>
    <message>
        <source>There is no backup of that name.</source>
        <translation>Es gibt keine Sicherung dieses Namens.</translation>
    </message>
    <message>
        <source>This is no backup, or a damaged one. Nothing was restored.</source>
        <translation>Dies ist keine Sicherung, oder sie ist beschädigt. Es wurde nichts wiederhergestellt.</translation>
    </message>
    <message>
        <source>Choose another one.</source>
        <translation>Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>Restored %1.</source>
        <translation>%1 wurde wiederhergestellt.</translation>
    </message>
    <message>
        <source>What the database held before is in %1.</source>
        <translation>Der vorherige Inhalt der Datenbank liegt in %1.</translation>
    </message>
    <message>
        <source>There is no cohort %1.</source>
        <translation>Es gibt keine Kohorte %1.</translation>
    </message>
    <message>
        <source>The cohorts are: %1.</source>
        <translation>Die Kohorten sind: %1.</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>Die Datenbank ist beschädigt.</translation>
    </message>
    <message>
        <source>Restore it from a backup.</source>
        <translation>Stellen Sie sie aus einer Sicherung wieder her.</translation>
    </message>
    <message>
        <source>Another program is writing to the database.</source>
        <translation>Ein anderes Programm schreibt gerade in die Datenbank.</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>Versuchen Sie es erneut, wenn es fertig ist.</translation>
    </message>
    <message>
        <source>The disk is full, so this change was not stored.</source>
        <translation>Der Datenträger ist voll, daher wurde diese Änderung nicht gespeichert.</translation>
    </message>
    <message>
        <source>Make room on it and try again.</source>
        <translation>Schaffen Sie Platz und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>Die Datenbank kann nicht verwendet werden (%1).</translation>
    </message>
    <message>
        <source>Check that the disk has space and that you may write to the file and its folder.</source>
        <translation>Prüfen Sie, ob auf dem Datenträger Platz ist und ob Sie in die Datei und ihren Ordner schreiben dürfen.</translation>
    </message>
    <message>
        <source>%1 %2 Hz: %3 dB HL</source>
        <translation>%1 %2 Hz: %3 dB HL</translation>
    </message>
    <message>
        <source>The merged record said: %1</source>
        <translation>In der übernommenen Akte stand: %1</translation>
    </message>
    <message>
        <source>A record cannot be merged with itself.</source>
        <translation>Eine Akte kann nicht mit sich selbst zusammengeführt werden.</translation>
    </message>
    <message>
        <source>Choose another id.</source>
        <translation>Wählen Sie eine andere ID.</translation>
    </message>
    <message>
        <source>%1 and %2 have different birth dates, and may be two people.</source>
        <translation>%1 und %2 haben verschiedene Geburtsdaten und sind möglicherweise zwei Personen.</translation>
    </message>
    <message>
        <source>If they are one, correct the wrong date first.</source>
        <translation>Ist es dieselbe Person, korrigieren Sie zuerst das falsche Datum.</translation>
    </message>
    <message>
        <source>Also recorded as %1.</source>
        <translation>Auch geführt als %1.</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>Es gibt kein Modell %1.</translation>
    </message>
    <message>
        <source>Train one, or import a model file.</source>
        <translation>Trainieren Sie eines oder importieren Sie eine Modelldatei.</translation>
    </message>
    <message>
        <source>The models are: %1.</source>
        <translation>Die Modelle sind: %1.</translation>
    </message>
    <message>
        <source>There is a model named %1 already.</source>
        <translation>Es gibt bereits ein Modell namens %1.</translation>
    </message>
    <message>
        <source>Choose another name, or delete that model first.</source>
        <translation>Wählen Sie einen anderen Namen oder löschen Sie zuerst jenes Modell.</translation>
    </message>
    <message>
        <source>The example cannot be changed.</source>
        <translation>Das Beispiel kann nicht geändert werden.</translation>
    </message>
    <message>
        <source>Give your table a name of its own.</source>
        <translation>Geben Sie Ihrer Tabelle einen eigenen Namen.</translation>
    </message>
    <message>
        <source>There is a patient with the id %1 already.</source>
        <translation>Es gibt bereits einen Patienten mit der ID %1.</translation>
    </message>
    <message>
        <source>There is no patient %1.</source>
        <translation>Es gibt keinen Patienten %1.</translation>
    </message>
    <message>
        <source>Look up the id in the list of patients, or import their recordings first.</source>
        <translation>Suchen Sie die ID in der Patientenliste oder importieren Sie zuerst die Aufzeichnungen des Patienten.</translation>
    </message>
    <message>
        <source>A recording is missing or incomplete.</source>
        <translation>Eine Aufzeichnung fehlt oder ist unvollständig.</translation>
    </message>
    <message>
        <source>Restore the database from a backup, or import the recording again.</source>
        <translation>Stellen Sie die Datenbank aus einer Sicherung wieder her oder importieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>This is not an Aurium database.</source>
        <translation>Dies ist keine Aurium-Datenbank.</translation>
    </message>
    <message>
        <source>Choose another file; this one was left as it is.</source>
        <translation>Wählen Sie eine andere Datei; diese blieb unverändert.</translation>
    </message>
    <message>
        <source>A score is out of range.</source>
        <translation>Ein Punktwert liegt außerhalb des zulässigen Bereichs.</translation>
    </message>
    <message>
        <source>The THI runs from 0 to 100, and annoyance from 0 to 10.</source>
        <translation>Der THI reicht von 0 bis 100, die Belastung von 0 bis 10.</translation>
    </message>
    <message>
        <source>The patient already has a visit on %1.</source>
        <translation>Der Patient hat am %1 bereits einen Termin.</translation>
    </message>
    <message>
        <source>Choose another day, or edit that visit.</source>
        <translation>Wählen Sie einen anderen Tag oder bearbeiten Sie jenen Termin.</translation>
    </message>
    <message>
        <source>Copying the cohort</source>
        <translation>Kohorte wird kopiert</translation>
    </message>
    <message>
        <source>sbatch has not taken the job: %1.</source>
        <translation>sbatch hat den Job nicht angenommen: %1.</translation>
    </message>
    <message>
        <source>Submit the study again.</source>
        <translation>Reichen Sie die Studie erneut ein.</translation>
    </message>
    <message>
        <source>The plan was made by Aurium %1, and this is %2.</source>
        <translation>Der Plan stammt von Aurium %1, dies ist aber Version %2.</translation>
    </message>
    <message>
        <source>Use one version on both sides.</source>
        <translation>Verwenden Sie auf beiden Seiten dieselbe Version.</translation>
    </message>
    <message>
        <source>The comparison models</source>
        <translation>Die Vergleichsmodelle</translation>
    </message>
    <message>
        <source>The two ablations</source>
        <translation>Die beiden Ablationen</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>Batchgröße</translation>
    </message>
    <message>
        <source>Code size</source>
        <translation>Codegröße</translation>
    </message>
    <message>
        <source>All kinds across cohorts</source>
        <translation>Alle Modellarten, kohortenübergreifend</translation>
    </message>
    <message>
        <source>Inner steps</source>
        <translation>Innere Schritte</translation>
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
        <translation>Die SVM ohne Alpha</translation>
    </message>
    <message>
        <source>Bands, windows and stimuli</source>
        <translation>Bänder, Fenster und Reize</translation>
    </message>
    <message>
        <source>EEGNet and the SVM on alpha</source>
        <translation>EEGNet und die SVM auf Alpha</translation>
    </message>
    <message>
        <source>Five filters against eight</source>
        <translation>Fünf gegen acht Filter</translation>
    </message>
    <message>
        <source>Liu 2021: ABR models by level</source>
        <translation>Liu 2021: ABR-Modelle nach Pegel</translation>
    </message>
    <message>
        <source>Li 2022: ABR across cohorts</source>
        <translation>Li 2022: ABR kohortenübergreifend</translation>
    </message>
    <message>
        <source>Hong 2023: oddball EEG by band</source>
        <translation>Hong 2023: Oddball-EEG nach Band</translation>
    </message>
    <message>
        <source>Allgaier 2021: resting EEG</source>
        <translation>Allgaier 2021: Ruhe-EEG</translation>
    </message>
    <message>
        <source>There is no preset %1.</source>
        <translation>Es gibt keine Vorlage %1.</translation>
    </message>
    <message>
        <source>The presets are liu, li, hong and allgaier.</source>
        <translation>Die Vorlagen sind liu, li, hong und allgaier.</translation>
    </message>
    <message>
        <source>Li&apos;s study tests on a second cohort.</source>
        <translation>Die Studie von Li testet an einer zweiten Kohorte.</translation>
    </message>
    <message>
        <source>Name a test cohort.</source>
        <translation>Nennen Sie eine Testkohorte.</translation>
    </message>
    <message>
        <source>The setting %1 has several values.</source>
        <translation>Die Einstellung %1 hat mehrere Werte.</translation>
    </message>
    <message>
        <source>Move it into the grid.</source>
        <translation>Verschieben Sie sie in das Raster (grid).</translation>
    </message>
    <message>
        <source>The study has more than %L1 cells.</source>
        <translation>Die Studie hat mehr als %L1 Zellen.</translation>
    </message>
    <message>
        <source>Make its grids smaller.</source>
        <translation>Verkleinern Sie ihre Raster.</translation>
    </message>
    <message>
        <source>A study, and each of its parts, is a JSON object.</source>
        <translation>Eine Studie und jeder ihrer Teile ist ein JSON-Objekt.</translation>
    </message>
    <message>
        <source>Its keys are: %1.</source>
        <translation>Die Schlüssel sind: %1.</translation>
    </message>
    <message>
        <source>There is no key %1.</source>
        <translation>Es gibt keinen Schlüssel %1.</translation>
    </message>
    <message>
        <source>%1 is missing, or holds no words or numbers.</source>
        <translation>%1 fehlt oder enthält keine Wörter oder Zahlen.</translation>
    </message>
    <message>
        <source>Give it a list such as %1.</source>
        <translation>Geben Sie eine Liste wie %1 an.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 liegt außerhalb des zulässigen Bereichs.</translation>
    </message>
    <message>
        <source>%1 has no setting %2.</source>
        <translation>%1 hat keine Einstellung %2.</translation>
    </message>
    <message>
        <source>The JSON is nested too deeply for a study.</source>
        <translation>Das JSON ist für eine Studie zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Dies ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>Check its commas, brackets and quotation marks.</source>
        <translation>Prüfen Sie Kommas, Klammern und Anführungszeichen.</translation>
    </message>
    <message>
        <source>The copy of the cohort is damaged.</source>
        <translation>Die Kopie der Kohorte ist beschädigt.</translation>
    </message>
    <message>
        <source>Delete its folder, and submit the study again.</source>
        <translation>Löschen Sie ihren Ordner und reichen Sie die Studie erneut ein.</translation>
    </message>
    <message>
        <source>Loading the cohort</source>
        <translation>Kohorte wird geladen</translation>
    </message>
    <message>
        <source>Cell %1 of %2</source>
        <translation>Zelle %1 von %2</translation>
    </message>
    <message>
        <source>The folder holds no finished cell of this study, for the cohorts as they are now.</source>
        <translation>Der Ordner enthält keine fertige Zelle dieser Studie für den jetzigen Stand der Kohorten.</translation>
    </message>
    <message>
        <source>Wait for the cluster, or check the folder and the study&apos;s settings.</source>
        <translation>Warten Sie auf den Cluster oder prüfen Sie den Ordner und die Einstellungen der Studie.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All cells</source>
        <translation>Alle Zellen</translation>
    </message>
    <message>
        <source>AUC
recordings</source>
        <translation>AUC
Aufzeichn.</translation>
    </message>
    <message>
        <source>AUC
samples</source>
        <translation>AUC
Beispiele</translation>
    </message>
    <message>
        <source>Accuracy
samples</source>
        <translation>Genauigkeit
Beispiele</translation>
    </message>
    <message>
        <source>Weighted F1
samples</source>
        <translation>F1 gewichtet
Beispiele</translation>
    </message>
    <message>
        <source>AUC
right ears</source>
        <translation>AUC
rechts</translation>
    </message>
    <message>
        <source>AUC
left ears</source>
        <translation>AUC
links</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Against the best
Δ AUC, p</source>
        <translation>Gegen die beste
Δ AUC, p</translation>
    </message>
    <message>
        <source>not computed</source>
        <translation>nicht berechnet</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>Mean (SD) of %n run(s) on unseen patients. Δ is the mean difference of the folds&apos; AUCs per sample, where a cell has the best one&apos;s folds; p is Wilcoxon&apos;s, on the first run, uncorrected.</source>
        <translation>
            <numerusform>Mittelwert (SD) aus %n Lauf an ungesehenen Patienten. Δ ist die mittlere Differenz der Fold-AUCs je Beispiel, sofern eine Zelle dieselben Folds wie die beste hat; p nach Wilcoxon, aus dem ersten Lauf, unkorrigiert.</numerusform>
            <numerusform>Mittelwert (SD) aus %n Läufen an ungesehenen Patienten. Δ ist die mittlere Differenz der Fold-AUCs je Beispiel, sofern eine Zelle dieselben Folds wie die beste hat; p nach Wilcoxon, aus dem ersten Lauf, unkorrigiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed (%1): %2</source>
        <translation>Fehlgeschlagen (%1): %2</translation>
    </message>
    <message>
        <source>No trace at %1 dB has the label %2.</source>
        <translation>Keine Kurve bei %1 dB hat das Label %2.</translation>
    </message>
    <message>
        <source>Set a level that both labels have, or level=all.</source>
        <translation>Stellen Sie einen Pegel ein, den beide Labels haben, oder level=all.</translation>
    </message>
    <message>
        <source>Its traces run from %1 to %2 ms, which leaves too little of the window from %3 to %4 ms.</source>
        <translation>Die Kurven reichen von %1 bis %2 ms, sodass vom Fenster von %3 bis %4 ms zu wenig übrig bleibt.</translation>
    </message>
    <message>
        <source>Clear its label, or set another window of at least %1 ms.</source>
        <translation>Entfernen Sie das Label oder stellen Sie ein anderes Fenster von mindestens %1 ms ein.</translation>
    </message>
    <message numerus="yes">
        <source>The cohort holds %n flat or clipped trace(s).</source>
        <translation>
            <numerusform>Die Kohorte enthält %n flache oder übersteuerte Kurve.</numerusform>
            <numerusform>Die Kohorte enthält %n flache oder übersteuerte Kurven.</numerusform>
        </translation>
    </message>
    <message>
        <source>Right ears</source>
        <translation>Rechte Ohren</translation>
    </message>
    <message>
        <source>Left ears</source>
        <translation>Linke Ohren</translation>
    </message>
    <message>
        <source>Both ears</source>
        <translation>Beide Ohren</translation>
    </message>
    <message>
        <source>AUC</source>
        <translation>AUC</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Spezifität</translation>
    </message>
    <message>
        <source>Positive predictive value</source>
        <translation>Positiver Vorhersagewert</translation>
    </message>
    <message>
        <source>Negative predictive value</source>
        <translation>Negativer Vorhersagewert</translation>
    </message>
    <message>
        <source>F1 of %1</source>
        <translation>F1 für %1</translation>
    </message>
    <message>
        <source>F1, macro</source>
        <translation>F1, Makro</translation>
    </message>
    <message>
        <source>F1, weighted</source>
        <translation>F1, gewichtet</translation>
    </message>
    <message>
        <source>Brier score</source>
        <translation>Brier-Score</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Fälle</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Fold</translation>
    </message>
    <message>
        <source>Test patients</source>
        <translation>Testpatienten</translation>
    </message>
    <message>
        <source>%1: AUC</source>
        <translation>%1: AUC</translation>
    </message>
    <message>
        <source>Recordings: AUC</source>
        <translation>Aufzeichnungen: AUC</translation>
    </message>
    <message>
        <source>Chosen on validation patients</source>
        <translation>An Validierungspatienten gewählt</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Age %1 and over</source>
        <translation>Alter ab %1</translation>
    </message>
    <message>
        <source>Age %1 to %2</source>
        <translation>Alter %1 bis %2</translation>
    </message>
    <message>
        <source>%1: %2, %3, %4.</source>
        <translation>%1: %2, %3, %4.</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s)</source>
        <translation>
            <numerusform>%n Patient</numerusform>
            <numerusform>%n Patienten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n Aufzeichnung</numerusform>
            <numerusform>%n Aufzeichnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Task: %1. Trials: %2, %3 to %4 ms. Band: %5.</source>
        <translation>Aufgabe: %1. Durchgänge: %2, %3 bis %4 ms. Band: %5.</translation>
    </message>
    <message>
        <source>%1 without %2</source>
        <translation>%1 ohne %2</translation>
    </message>
    <message>
        <source>Stimulus: %1. Levels: %2.</source>
        <translation>Reiz: %1. Pegel: %2.</translation>
    </message>
    <message>
        <source>Cleaning: %1. Each trial has %2 samples at %3 Hz, less its baseline, of these channels: %4.</source>
        <translation>Bereinigung: %1. Jeder Durchgang hat %2 Abtastwerte bei %3 Hz, abzüglich seiner Baseline, aus diesen Kanälen: %4.</translation>
    </message>
    <message numerus="yes">
        <source>A window from %1 to %2 ms slides over each trace in steps of %3 ms, to at most %n place(s). At each it is averaged down to %4 points and scaled to its own range.</source>
        <translation>
            <numerusform>Ein Fenster von %1 bis %2 ms gleitet in Schritten von %3 ms über jede Kurve, an höchstens %n Position. Dort wird es auf %4 Punkte gemittelt und auf seinen eigenen Wertebereich skaliert.</numerusform>
            <numerusform>Ein Fenster von %1 bis %2 ms gleitet in Schritten von %3 ms über jede Kurve, an höchstens %n Positionen. An jeder wird es auf %4 Punkte gemittelt und auf seinen eigenen Wertebereich skaliert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each trace is cut to the span from %1 to %2 ms, resampled to %3 points, and has its mean removed.</source>
        <translation>Jede Kurve wird auf den Bereich von %1 bis %2 ms zugeschnitten, auf %3 Punkte umgerechnet und um ihren Mittelwert bereinigt.</translation>
    </message>
    <message>
        <source>%1. It chose: %2.</source>
        <translation>%1. Gewählt wurde: %2.</translation>
    </message>
    <message>
        <source>%1, with %L2 parameters.</source>
        <translation>%1, mit %L2 Parametern.</translation>
    </message>
    <message>
        <source>Tested on another cohort, %1.</source>
        <translation>An einer anderen Kohorte getestet, %1.</translation>
    </message>
    <message>
        <source>30% of the patients were held out for the test.</source>
        <translation>30&#xa0;% der Patienten wurden für den Test zurückgehalten.</translation>
    </message>
    <message>
        <source>Each of %1 pairs of patients was left out in turn.</source>
        <translation>Jedes der %1 Patientenpaare wurde reihum ausgelassen.</translation>
    </message>
    <message>
        <source>%1 stratified folds of whole patients.</source>
        <translation>%1 stratifizierte Folds, nach Patienten getrennt.</translation>
    </message>
    <message>
        <source>Its data is simulated, so these figures say nothing about real patients.</source>
        <translation>Die Daten sind simuliert, daher sagen diese Zahlen nichts über echte Patienten aus.</translation>
    </message>
    <message numerus="yes">
        <source>With %n patient(s), every figure is uncertain.</source>
        <translation>
            <numerusform>Bei %n Patienten ist jede Kennzahl unsicher.</numerusform>
            <numerusform>Bei %n Patienten ist jede Kennzahl unsicher.</numerusform>
        </translation>
    </message>
    <message>
        <source>Neither label is tinnitus, so a result says only which of the two is likelier.</source>
        <translation>Keines der Labels lautet tinnitus, daher besagt ein Ergebnis nur, welches der beiden wahrscheinlicher ist.</translation>
    </message>
    <message>
        <source>Intended use</source>
        <translation>Verwendungszweck</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by a patient&apos;s EEG, beside a clinician&apos;s own reading.</source>
        <translation>Forschung: Unterscheidung von %1 und %2 anhand des EEG eines Patienten, ergänzend zur eigenen klinischen Befundung.</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by one ear&apos;s brainstem response, beside a clinician&apos;s own reading.</source>
        <translation>Forschung: Unterscheidung von %1 und %2 anhand der Hirnstammantwort eines Ohrs, ergänzend zur eigenen klinischen Befundung.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>Vorverarbeitung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>No model saw its test patients.</source>
        <translation>Kein Modell hat seine Testpatienten gesehen.</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Modellgüte</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>Trainiert</translation>
    </message>
    <message>
        <source>On %1, with Aurium %2.</source>
        <translation>Am %1, mit Aurium %2.</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Cohort audit</source>
        <translation>Kohortenprüfung</translation>
    </message>
    <message>
        <source>Against %1, %2, on %3: %4 per recording, sensitivity %5, specificity %6.</source>
        <translation>An der Kohorte %1, %2, am %3: %4 je Aufzeichnung, Sensitivität %5, Spezifität %6.</translation>
    </message>
    <message>
        <source>AUC of right ears %1, of left ears %2, of both %3.</source>
        <translation>AUC der rechten Ohren %1, der linken Ohren %2, beider %3.</translation>
    </message>
    <message>
        <source>%1 of %2 verdicts were inconclusive.</source>
        <translation>%1 von %2 Einstufungen waren nicht eindeutig.</translation>
    </message>
    <message>
        <source>No signal is stored twice, and nothing that was checked beside the brain&apos;s signal tells the labels apart.</source>
        <translation>Kein Signal ist doppelt gespeichert, und nichts, was neben dem Hirnsignal geprüft wurde, trennt die Labels.</translation>
    </message>
    <message>
        <source>AUC %1 (95% interval %2 to %3)</source>
        <translation>AUC %1 (95-%-Intervall %2 bis %3)</translation>
    </message>
    <message>
        <source>AUC %1 (too few test patients for an interval)</source>
        <translation>AUC %1 (zu wenige Testpatienten für ein Intervall)</translation>
    </message>
    <message>
        <source>Not shown to be better than chance</source>
        <translation>Nicht nachweislich besser als der Zufall</translation>
    </message>
    <message>
        <source>Better than chance</source>
        <translation>Besser als der Zufall</translation>
    </message>
    <message>
        <source>Not better than chance</source>
        <translation>Nicht besser als der Zufall</translation>
    </message>
    <message>
        <source>Per recording: %1, sensitivity %2, specificity %3. %4: AUC %5.</source>
        <translation>Je Aufzeichnung: %1, Sensitivität %2, Spezifität %3. %4: AUC %5.</translation>
    </message>
    <message>
        <source>Per trial</source>
        <translation>Je Durchgang</translation>
    </message>
    <message>
        <source>Per trace</source>
        <translation>Je Kurve</translation>
    </message>
    <message>
        <source>The folds&apos; AUCs have mean %1 and SD %2; Wilcoxon&apos;s test against 0.5 gives p = %3.</source>
        <translation>Die AUCs der Folds haben den Mittelwert %1 und die SD %2; der Wilcoxon-Test gegen 0,5 ergibt p = %3.</translation>
    </message>
    <message>
        <source>Over %1 runs the recording AUC has mean %2 and SD %3.</source>
        <translation>Über %1 Läufe hat die AUC je Aufzeichnung den Mittelwert %2 und die SD %3.</translation>
    </message>
    <message>
        <source>Against %1 runs with shuffled labels, p = %2.</source>
        <translation>Gegenüber %1 Läufen mit permutierten Labels ist p = %2.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Kurven</translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>%n Durchgang</numerusform>
            <numerusform>%n Durchgänge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s)</source>
        <translation>
            <numerusform>%n Kurve</numerusform>
            <numerusform>%n Kurven</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Aurium is research software, not a certified medical device.</source>
        <translation>Aurium ist Forschungssoftware und kein zertifiziertes Medizinprodukt.</translation>
    </message>
    <message>
        <source>The translations are model-made, and no clinician has checked them.</source>
        <translation>Die Übersetzungen stammen von einem Sprachmodell und wurden von keiner klinischen Fachkraft geprüft.</translation>
    </message>
    <message>
        <source>The same signal is stored under %1 patients: %2. They are treated as one, and share a fold.</source>
        <translation>Dasselbe Signal ist bei %1 Patienten gespeichert: %2. Sie werden als eine Person behandelt und liegen im selben Fold.</translation>
    </message>
    <message>
        <source>The cohort %1 holds %2, and %3 is to learn from %4.</source>
        <translation>Die Kohorte %1 enthält %2, %3 soll aber aus %4 lernen.</translation>
    </message>
    <message>
        <source>The kinds for %1 are: %2.</source>
        <translation>Die Modellarten für %1 sind: %2.</translation>
    </message>
    <message>
        <source>No recording in the cohort %1 has a label.</source>
        <translation>Keine Aufzeichnung der Kohorte %1 hat ein Label.</translation>
    </message>
    <message>
        <source>Import a sheet with a label column, or give labels on the Models page.</source>
        <translation>Importieren Sie eine Liste mit der Spalte label oder vergeben Sie Labels auf der Seite „Modelle“.</translation>
    </message>
    <message>
        <source>A model tells two labels apart, but the recordings have these: %1.</source>
        <translation>Ein Modell unterscheidet zwei Labels, die Aufzeichnungen haben aber diese: %1.</translation>
    </message>
    <message>
        <source>The label %1 could not be told from the verdict of that name.</source>
        <translation>Das Label %1 wäre von der gleichnamigen Einstufung nicht zu unterscheiden.</translation>
    </message>
    <message>
        <source>Rename it.</source>
        <translation>Benennen Sie es um.</translation>
    </message>
    <message>
        <source>No recording has the label %1. The labels are: %2.</source>
        <translation>Keine Aufzeichnung hat das Label %1. Die Labels sind: %2.</translation>
    </message>
    <message>
        <source>Name one of them as the positive label (--positive).</source>
        <translation>Nennen Sie eines davon als positives Label (--positive).</translation>
    </message>
    <message>
        <source>The test patient %1 has the same signal as %2 in the training cohort.</source>
        <translation>Der Testpatient %1 hat dasselbe Signal wie %2 in der Trainingskohorte.</translation>
    </message>
    <message>
        <source>Clear the labels of one of them, so that the test is on unseen patients.</source>
        <translation>Entfernen Sie die Labels eines der beiden, damit an ungesehenen Patienten getestet wird.</translation>
    </message>
    <message>
        <source>The patient %1 is in both cohorts.</source>
        <translation>Der Patient %1 gehört zu beiden Kohorten.</translation>
    </message>
    <message>
        <source>Clear their labels in one of them, so that the test is on unseen patients.</source>
        <translation>Entfernen Sie seine Labels in einer davon, damit an ungesehenen Patienten getestet wird.</translation>
    </message>
    <message>
        <source>No trial is left of a label, or of the test cohort.</source>
        <translation>Für ein Label oder für die Testkohorte ist kein Durchgang übrig.</translation>
    </message>
    <message>
        <source>Check the events, the task and the unit, or set clean=autoreject or clean=none.</source>
        <translation>Prüfen Sie Ereignisse, Aufgabe und Einheit oder setzen Sie clean=autoreject oder clean=none.</translation>
    </message>
    <message>
        <source>No recording has the task %1.</source>
        <translation>Keine Aufzeichnung hat die Aufgabe %1.</translation>
    </message>
    <message>
        <source>Name the task in the cohort sheet or in the EEG tab, or set task=any.</source>
        <translation>Geben Sie die Aufgabe in der Kohortenliste oder im Reiter „EEG“ an oder setzen Sie task=any.</translation>
    </message>
    <message>
        <source>Left out, for it has no events of the kind %1.</source>
        <translation>Ausgelassen, da Ereignisse der Art %1 fehlen.</translation>
    </message>
    <message>
        <source>No recording has events of the kind %1.</source>
        <translation>Keine Aufzeichnung hat Ereignisse der Art %1.</translation>
    </message>
    <message>
        <source>Set events=none for plain epochs, or to some of the codes: %1.</source>
        <translation>Setzen Sie events=none für einfache Epochen oder events auf einige dieser Codes: %1.</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, and do not hold the window %3.</source>
        <translation>Die Durchgänge reichen von %1 bis %2 ms und enthalten das Fenster %3 nicht.</translation>
    </message>
    <message>
        <source>Set a window within that span.</source>
        <translation>Stellen Sie ein Fenster innerhalb dieses Bereichs ein.</translation>
    </message>
    <message>
        <source>Not every recording has %1, so %2 is used.</source>
        <translation>Nicht jede Aufzeichnung hat %1, daher wird %2 verwendet.</translation>
    </message>
    <message>
        <source>Not every recording has the channels %1.</source>
        <translation>Nicht jede Aufzeichnung hat die Kanäle %1.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Wählen Sie aus: %1.</translation>
    </message>
    <message>
        <source>Left out, for none of its trials is whole and clean.</source>
        <translation>Ausgelassen, da kein Durchgang vollständig und artefaktfrei ist.</translation>
    </message>
    <message>
        <source>Flat or clipped: %1.</source>
        <translation>Flach oder übersteuert: %1.</translation>
    </message>
    <message>
        <source>Of %1 trials, %2 are whole and clean.</source>
        <translation>Von %1 Durchgängen sind %2 vollständig und artefaktfrei.</translation>
    </message>
    <message>
        <source>The model&apos;s %1 folds would take %2, and a model file holds %3.</source>
        <translation>Die %1 Folds des Modells würden %2 belegen, eine Modelldatei fasst aber nur %3.</translation>
    </message>
    <message>
        <source>Use fewer folds, a lower rate or a smaller network.</source>
        <translation>Verwenden Sie weniger Folds, eine niedrigere Abtastrate oder ein kleineres Netz.</translation>
    </message>
    <message>
        <source>This training needs about %1 of memory, and %2 are free.</source>
        <translation>Dieses Training braucht etwa %1 Arbeitsspeicher, frei sind %2.</translation>
    </message>
    <message>
        <source>Set a lower rate, a shorter window, fewer channels or fewer folds, or close other programs.</source>
        <translation>Stellen Sie eine niedrigere Abtastrate, ein kürzeres Fenster, weniger Kanäle oder weniger Folds ein oder schließen Sie andere Programme.</translation>
    </message>
    <message>
        <source>There are only %1 patients, and so as many folds.</source>
        <translation>Es gibt nur %1 Patienten und daher ebenso viele Folds.</translation>
    </message>
    <message>
        <source>Too few patients were left for validation, so the default settings were kept.</source>
        <translation>Für die Validierung blieben zu wenige Patienten, daher wurden die Vorgaben beibehalten.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Training, run %1 of %2</source>
        <translation>Training, Lauf %1 von %2</translation>
    </message>
    <message>
        <source>Preparing the signals</source>
        <translation>Signale werden vorbereitet</translation>
    </message>
    <message>
        <source>The model was trained on the patient %1.</source>
        <translation>Das Modell wurde mit dem Patienten %1 trainiert.</translation>
    </message>
    <message>
        <source>Clear their labels in this cohort, so that the check is on unseen patients.</source>
        <translation>Entfernen Sie seine Labels in dieser Kohorte, damit an ungesehenen Patienten geprüft wird.</translation>
    </message>
    <message>
        <source>The cohort %1 has no %2 of both %3 and %4 that the model can read.</source>
        <translation>Die Kohorte %1 hat nicht für beide Labels %3 und %4 %2-Daten, die das Modell lesen kann.</translation>
    </message>
    <message>
        <source>This safetensors file was not written by Aurium.</source>
        <translation>Diese safetensors-Datei wurde nicht von Aurium geschrieben.</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported.</source>
        <translation>Wählen Sie eine von Aurium exportierte Datei.</translation>
    </message>
    <message>
        <source>This model was saved by a newer version of Aurium.</source>
        <translation>Dieses Modell wurde mit einer neueren Aurium-Version gespeichert.</translation>
    </message>
    <message>
        <source>Update Aurium to use it.</source>
        <translation>Aktualisieren Sie Aurium, um es zu verwenden.</translation>
    </message>
    <message>
        <source>The model is damaged or has been altered.</source>
        <translation>Das Modell ist beschädigt oder wurde verändert.</translation>
    </message>
    <message>
        <source>Export or copy it again.</source>
        <translation>Exportieren oder kopieren Sie es erneut.</translation>
    </message>
    <message>
        <source>The model is not better than chance: the 95% interval of its AUC runs from %1 to %2.</source>
        <translation>Das Modell ist nicht besser als der Zufall: Das 95-%-Intervall seiner AUC reicht von %1 bis %2.</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: it was tested on too few patients.</source>
        <translation>Das Modell ist nicht nachweislich besser als der Zufall: Es wurde an zu wenigen Patienten getestet.</translation>
    </message>
    <message>
        <source>The model was trained on simulated data, and this recording is real.</source>
        <translation>Das Modell wurde mit simulierten Daten trainiert, diese Aufzeichnung ist aber echt.</translation>
    </message>
    <message>
        <source>The probability lies between %1 and %2, too near to even odds.</source>
        <translation>Die Wahrscheinlichkeit liegt zwischen %1 und %2 und damit zu nahe an 50:50.</translation>
    </message>
    <message>
        <source>The signal is flat in: %1.</source>
        <translation>Das Signal ist flach in: %1.</translation>
    </message>
    <message>
        <source>The signal is clipped in: %1.</source>
        <translation>Das Signal ist übersteuert in: %1.</translation>
    </message>
    <message>
        <source>Fewer than %2 sweeps were averaged in: %1.</source>
        <translation>Es gab weniger als %2 Mittelungen in: %1.</translation>
    </message>
    <message>
        <source>The stimulus (%1) is not one that the model was trained on (%2).</source>
        <translation>Der Reiz (%1) gehört nicht zu denen, mit denen das Modell trainiert wurde (%2).</translation>
    </message>
    <message>
        <source>No trace is at a level that the model was trained on (%2 dB). The nearest is %1 dB.</source>
        <translation>Keine Kurve hat einen Pegel, mit dem das Modell trainiert wurde (%2 dB). Am nächsten liegt %1 dB.</translation>
    </message>
    <message>
        <source>The level is not stated, and the model knows only %1 dB.</source>
        <translation>Der Pegel ist nicht angegeben, und das Modell kennt nur %1 dB.</translation>
    </message>
    <message>
        <source>No trace covers the span that the model needs, %1 to %2 ms.</source>
        <translation>Keine Kurve deckt den vom Modell benötigten Bereich von %1 bis %2 ms ab.</translation>
    </message>
    <message>
        <source>The waveform is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>Die Kurvenform weicht von den Trainingsdaten ab: Ihr Abstand beträgt %1, der Grenzwert %2.</translation>
    </message>
    <message>
        <source>The amplitude of %1 µV (RMS) is unlike the training data, %2 to %3 µV. Check the unit.</source>
        <translation>Die Amplitude von %1 µV (RMS) weicht von den Trainingsdaten mit %2 bis %3 µV ab. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The model was trained on this patient, and has no fold that never saw them.</source>
        <translation>Das Modell wurde mit diesem Patienten trainiert und hat keinen Fold, der ihn nie gesehen hat.</translation>
    </message>
    <message>
        <source>This patient is in the model&apos;s training cohort, so only the fold that never saw them was used.</source>
        <translation>Dieser Patient gehört zur Trainingskohorte des Modells, daher wurde nur der Fold verwendet, der ihn nie gesehen hat.</translation>
    </message>
    <message>
        <source>The stimulus is not stated. The model was trained on: %1.</source>
        <translation>Der Reiz ist nicht angegeben. Das Modell wurde trainiert mit: %1.</translation>
    </message>
    <message>
        <source>Left out as too short for the model: %1.</source>
        <translation>Ausgelassen, da zu kurz für das Modell: %1.</translation>
    </message>
    <message>
        <source>The recording lacks channels that the model needs: %1.</source>
        <translation>Der Aufzeichnung fehlen Kanäle, die das Modell braucht: %1.</translation>
    </message>
    <message>
        <source>The model reads trials around %1, and the recording has none. Name them in the EEG tab.</source>
        <translation>Das Modell liest Durchgänge um %1, die Aufzeichnung hat aber keine. Legen Sie sie im Reiter „EEG“ fest.</translation>
    </message>
    <message>
        <source>The task (%1) is not one that the model was trained on (%2).</source>
        <translation>Die Aufgabe (%1) gehört nicht zu denen, mit denen das Modell trainiert wurde (%2).</translation>
    </message>
    <message>
        <source>The task is not stated. The model was trained on: %1.</source>
        <translation>Die Aufgabe ist nicht angegeben. Das Modell wurde trainiert mit: %1.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low for the model&apos;s band, which needs %2 Hz.</source>
        <translation>Die Abtastrate von %1 Hz ist zu niedrig für das Band des Modells, das %2 Hz erfordert.</translation>
    </message>
    <message>
        <source>Only %1 of %2 trials are whole and clean, and a result needs %3.</source>
        <translation>Nur %1 von %2 Durchgängen sind vollständig und artefaktfrei, ein Ergebnis erfordert %3.</translation>
    </message>
    <message>
        <source>Checked against the cohort %1, the model was not shown to be better than chance (AUC %2).</source>
        <translation>Bei der Prüfung an der Kohorte %1 war das Modell nicht nachweislich besser als der Zufall (AUC %2).</translation>
    </message>
    <message>
        <source>%1 patients have the same signal as another. Those who do are treated as one, and share a fold.</source>
        <translation>%1 Patienten haben dasselbe Signal wie ein anderer. Diese werden jeweils als eine Person behandelt und liegen im selben Fold.</translation>
    </message>
    <message>
        <source>There are too few patients: with %1, and so under %2, any figure may be luck.</source>
        <translation>Es gibt zu wenige Patienten: Bei %1, also unter %2, kann jede Kennzahl Zufall sein.</translation>
    </message>
    <message>
        <source>There are too few patients with the label %2: only %1.</source>
        <translation>Es gibt zu wenige Patienten mit dem Label %2: nur %1.</translation>
    </message>
    <message>
        <source>Only one patient has the label %1, so a model would learn that person and not the label.</source>
        <translation>Nur ein Patient hat das Label %1, daher würde ein Modell diese Person lernen und nicht das Label.</translation>
    </message>
    <message>
        <source>Mains hum at 50 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>Netzbrummen bei 50 Hz trennt die Labels mit einer AUC von %1. Median in dB: %2.</translation>
    </message>
    <message>
        <source>Mains hum at 60 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>Netzbrummen bei 60 Hz trennt die Labels mit einer AUC von %1. Median in dB: %2.</translation>
    </message>
    <message>
        <source>Mains hum at 50 or 60 Hz, or another wave as slow, tells the labels apart, with an AUC of %1. Median share of the power: %2.</source>
        <translation>Netzbrummen bei 50 oder 60 Hz oder eine ebenso langsame Schwingung trennt die Labels mit einer AUC von %1. Medianer Anteil an der Leistung: %2.</translation>
    </message>
    <message>
        <source>The amplitude scale tells the labels apart, with an AUC of %1. Median SD in µV: %2.</source>
        <translation>Die Größenordnung der Amplitude trennt die Labels mit einer AUC von %1. Mediane SD in µV: %2.</translation>
    </message>
    <message>
        <source>The sampling rate tells the labels apart, with an AUC of %1. Median in Hz: %2.</source>
        <translation>Die Abtastrate trennt die Labels mit einer AUC von %1. Median in Hz: %2.</translation>
    </message>
    <message>
        <source>The duration of the recordings tells the labels apart, with an AUC of %1. Median in s: %2.</source>
        <translation>Die Dauer der Aufzeichnungen trennt die Labels mit einer AUC von %1. Median in s: %2.</translation>
    </message>
    <message>
        <source>The file format tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>Das Dateiformat trennt die Labels mit einer AUC von %1. Anteil von %3: %2.</translation>
    </message>
    <message>
        <source>Age tells the labels apart, with an AUC of %1. Median in years: %2.</source>
        <translation>Das Alter trennt die Labels mit einer AUC von %1. Median in Jahren: %2.</translation>
    </message>
    <message>
        <source>Sex tells the labels apart, with an AUC of %1. Share of women: %2.</source>
        <translation>Das Geschlecht trennt die Labels mit einer AUC von %1. Frauenanteil: %2.</translation>
    </message>
    <message>
        <source>EEG, both ears</source>
        <translation>EEG, beide Ohren</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <translation>nicht eindeutig</translation>
    </message>
    <message>
        <source>No probability could be computed.</source>
        <translation>Es konnte keine Wahrscheinlichkeit berechnet werden.</translation>
    </message>
    <message>
        <source>Probability of %1: %2, from %3.</source>
        <translation>Wahrscheinlichkeit für %1: %2, Grundlage: %3.</translation>
    </message>
    <message>
        <source>Taken singly, %1 of %2 trials lean to %3, and their middle half lies from %4 to %5.</source>
        <translation>Einzeln betrachtet tendieren %1 von %2 Durchgängen zu %3, und die mittlere Hälfte liegt zwischen %4 und %5.</translation>
    </message>
    <message>
        <source>%1 to %2 ms</source>
        <translation>%1 bis %2 ms</translation>
    </message>
    <message>
        <source>%1 moved the score most, towards %2.</source>
        <translation>Der Bereich %1 verschob den Score am stärksten, in Richtung %2.</translation>
    </message>
    <message>
        <source>Green parts raised the score towards %1 and violet ones lowered it, against the cohort&apos;s typical signal (dashed). This describes the model, and proves no cause.</source>
        <translation>Grüne Abschnitte hoben den Score in Richtung %1, violette senkten ihn, verglichen mit dem typischen Signal der Kohorte (gestrichelt). Dies beschreibt das Modell und belegt keine Ursache.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR.</source>
        <translation>Die Kohorte %1 enthält keine ABR.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR with the label %2.</source>
        <translation>Die Kohorte %1 enthält keine ABR mit dem Label %2.</translation>
    </message>
    <message>
        <source>Choose another cohort or label.</source>
        <translation>Wählen Sie eine andere Kohorte oder ein anderes Label.</translation>
    </message>
    <message>
        <source>At no level do %1 patients have a wave.</source>
        <translation>Bei keinem Pegel haben %1 Patienten eine Welle.</translation>
    </message>
    <message>
        <source>Choose a larger cohort.</source>
        <translation>Wählen Sie eine größere Kohorte.</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) of the cohort %1, computed on %2</source>
        <translation>
            <numerusform>%n Patient der Kohorte %1, berechnet am %2</numerusform>
            <numerusform>%n Patienten der Kohorte %1, berechnet am %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Wrote %1 of %2 to %3.</source>
        <translation>Nach %3 geschrieben: %1, %2.</translation>
    </message>
    <message>
        <source>There is something of that name already.</source>
        <translation>Unter diesem Namen gibt es bereits etwas.</translation>
    </message>
    <message>
        <source>Choose a new or an empty folder.</source>
        <translation>Wählen Sie einen neuen oder leeren Ordner.</translation>
    </message>
    <message>
        <source>The key would be handed over with the cohort.</source>
        <translation>Der Schlüssel würde zusammen mit der Kohorte weitergegeben.</translation>
    </message>
    <message>
        <source>Save it outside the folder.</source>
        <translation>Speichern Sie ihn außerhalb des Ordners.</translation>
    </message>
    <message>
        <source>Writing the cohort</source>
        <translation>Kohorte wird geschrieben</translation>
    </message>
    <message>
        <source>A recording whose traces differ in their times was written as several tables.</source>
        <translation>Eine Aufzeichnung, deren Kurven verschiedene Zeitachsen haben, wurde in mehrere Tabellen geschrieben.</translation>
    </message>
    <message>
        <source>values in %1</source>
        <translation>Werte in %1</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 als Kanalart %2</translation>
    </message>
    <message>
        <source>%1 is no level of sound.</source>
        <translation>%1 ist kein Schallpegel.</translation>
    </message>
    <message>
        <source>stimulus %1</source>
        <translation>Reiz %1</translation>
    </message>
    <message>
        <source>With the stimulus at %1 ms, no response is left in the trace.</source>
        <translation>Liegt der Reiz bei %1 ms, bleibt in der Kurve keine Antwort übrig.</translation>
    </message>
    <message>
        <source>Check the time of the stimulus.</source>
        <translation>Prüfen Sie den Reizzeitpunkt.</translation>
    </message>
    <message>
        <source>stimulus at %1 ms</source>
        <translation>Reiz bei %1 ms</translation>
    </message>
    <message>
        <source>Set at import for %1: %2.</source>
        <translation>Beim Import für %1 festgelegt: %2.</translation>
    </message>
    <message>
        <source>Set at import: %1.</source>
        <translation>Beim Import festgelegt: %1.</translation>
    </message>
    <message>
        <source>There is no event %1.</source>
        <translation>Es gibt kein Ereignis %1.</translation>
    </message>
    <message>
        <source>The recording has no events at all; check its marker file or trigger channel.</source>
        <translation>Die Aufzeichnung hat gar keine Ereignisse; prüfen Sie ihre Markerdatei oder ihren Triggerkanal.</translation>
    </message>
    <message>
        <source>Its codes are: %1.</source>
        <translation>Die Codes sind: %1.</translation>
    </message>
    <message>
        <source>%1 is named as both target and standard.</source>
        <translation>%1 ist sowohl als Zielreiz als auch als Standardreiz angegeben.</translation>
    </message>
    <message>
        <source>Give each its own code.</source>
        <translation>Geben Sie jedem einen eigenen Code.</translation>
    </message>
    <message>
        <source>Demonstration EEG</source>
        <translation>Demo-EEG</translation>
    </message>
    <message>
        <source>Sound therapy</source>
        <translation>Klangtherapie</translation>
    </message>
    <message>
        <source>No temporary folder could be made (%1).</source>
        <translation>Es konnte kein temporärer Ordner angelegt werden (%1).</translation>
    </message>
    <message>
        <source>Check that the disk has space.</source>
        <translation>Prüfen Sie, ob auf dem Datenträger Platz ist.</translation>
    </message>
    <message>
        <source>Simulating patients</source>
        <translation>Patienten werden simuliert</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Demonstration</translation>
    </message>
    <message>
        <source>Demonstration model</source>
        <translation>Demo-Modell</translation>
    </message>
    <message>
        <source>Computing results</source>
        <translation>Ergebnisse werden berechnet</translation>
    </message>
    <message>
        <source>The model reads %1, and this visit of %2 has none.</source>
        <translation>Das Modell liest %1, dieser Termin von %2 hat aber keine solche Aufzeichnung.</translation>
    </message>
    <message>
        <source>Import one, or choose another model or visit.</source>
        <translation>Importieren Sie eine oder wählen Sie ein anderes Modell oder einen anderen Termin.</translation>
    </message>
    <message>
        <source>Every trace of this visit has been left out.</source>
        <translation>Alle Kurven dieses Termins wurden ausgeschlossen.</translation>
    </message>
    <message>
        <source>Take some back in, in the ABR tab.</source>
        <translation>Nehmen Sie im Reiter „ABR“ einige wieder auf.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no labelled EEG of this task.</source>
        <translation>Die Kohorte %1 enthält für diese Aufgabe kein EEG mit Label.</translation>
    </message>
    <message>
        <source>Choose another cohort or task.</source>
        <translation>Wählen Sie eine andere Kohorte oder Aufgabe.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) of other tasks.</source>
        <translation>
            <numerusform>Ausgelassen: %n Aufzeichnung mit anderer Aufgabe.</numerusform>
            <numerusform>Ausgelassen: %n Aufzeichnungen mit anderen Aufgaben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The EEG of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>Das EEG der Kohorte %1 hat %n Label.</numerusform>
            <numerusform>Das EEG der Kohorte %1 hat %n Labels.</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups are compared in twos. Edit the labels on the Models page.</source>
        <translation>Verglichen werden genau zwei Gruppen. Bearbeiten Sie die Labels auf der Seite „Modelle“.</translation>
    </message>
    <message>
        <source>U = %1, p = %2</source>
        <translation>U = %1, p = %2</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>%1: %2 and %3.</source>
        <translation>%1: %2 und %3.</translation>
    </message>
    <message>
        <source>%1: mean (SD)</source>
        <translation>%1: Mittel (SD)</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Mann-Whitney</source>
        <translation>Mann-Whitney</translation>
    </message>
    <message>
        <source>Some patients are in both groups, which the Mann-Whitney test does not allow for.</source>
        <translation>Einige Patienten gehören zu beiden Gruppen, was der Mann-Whitney-Test nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>Patient %1 of %2</source>
        <translation>Patient %1 von %2</translation>
    </message>
    <message>
        <source>%1 has no trial left, and so no measures.</source>
        <translation>Für %1 ist kein Durchgang übrig, daher gibt es keine Messwerte.</translation>
    </message>
    <message>
        <source>The p values are not corrected for the number of measures.</source>
        <translation>Die p-Werte sind nicht für die Anzahl der Messgrößen korrigiert.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n run(s)</source>
        <translation>
            <numerusform>%1, %n Messung</numerusform>
            <numerusform>%1, %n Messungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Oddball</source>
        <translation>Oddball</translation>
    </message>
    <message>
        <source>Continuous EEG</source>
        <translation>Kontinuierliches EEG</translation>
    </message>
    <message>
        <source>%1 with targets</source>
        <translation>%1 mit Zielreizen</translation>
    </message>
    <message>
        <source>%1 with no target</source>
        <translation>%1 ohne Zielreiz</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Dateien werden gelesen</translation>
    </message>
    <message>
        <source>This is an ABR, not an EEG.</source>
        <translation>Dies ist eine ABR, kein EEG.</translation>
    </message>
    <message>
        <source>Choose an EEG recording.</source>
        <translation>Wählen Sie eine EEG-Aufzeichnung.</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Every target&apos;s trial reaches past an end of the recording or of its segment.</source>
        <translation>Der Durchgang jedes Zielreizes reicht über den Rand der Aufzeichnung oder seines Segments hinaus.</translation>
    </message>
    <message>
        <source>Export it uncut, or with a Time 0 marker at each segment&apos;s stimulus.</source>
        <translation>Exportieren Sie sie ungeschnitten oder mit einem Marker Time 0 am Reiz jedes Segments.</translation>
    </message>
    <message>
        <source>No target trial is left. %1</source>
        <translation>Es ist kein Zielreiz-Durchgang übrig. %1</translation>
    </message>
    <message>
        <source>Check the unit, or try --clean autoreject or --clean none.</source>
        <translation>Prüfen Sie die Einheit oder versuchen Sie --clean autoreject oder --clean none.</translation>
    </message>
    <message>
        <source>These backups hold the patient:</source>
        <translation>Diese Sicherungen enthalten den Patienten:</translation>
    </message>
    <message>
        <source>These backups could not be checked:</source>
        <translation>Diese Sicherungen konnten nicht geprüft werden:</translation>
    </message>
    <message>
        <source>No saved model and no known backup holds their data.</source>
        <translation>Kein gespeichertes Modell und keine bekannte Sicherung enthält seine Daten.</translation>
    </message>
    <message>
        <source>Reports and other files that were exported are not tracked.</source>
        <translation>Exportierte Berichte und andere exportierte Dateien werden nicht nachverfolgt.</translation>
    </message>
    <message>
        <source>Erasing the patient</source>
        <translation>Patient wird gelöscht</translation>
    </message>
    <message>
        <source>The file has changed since it was first read. Nothing was stored.</source>
        <translation>Die Datei hat sich seit dem ersten Lesen geändert. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>Import it again.</source>
        <translation>Importieren Sie sie erneut.</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n recording(s), skipped %1.</source>
        <translation>
            <numerusform>%n Aufzeichnung importiert, %1 übersprungen.</numerusform>
            <numerusform>%n Aufzeichnungen importiert, %1 übersprungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>Storing the recordings</source>
        <translation>Aufzeichnungen werden gespeichert</translation>
    </message>
    <message>
        <source>Skipped, because the patient has this signal already.</source>
        <translation>Übersprungen, da dieses Signal beim Patienten bereits vorliegt.</translation>
    </message>
    <message>
        <source>The label was changed from %1 to %2.</source>
        <translation>Das Label wurde von %1 in %2 geändert.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Its path has no part %1.</source>
        <translation>Der Pfad hat keinen Teil %1.</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Vorhanden sind: %1.</translation>
    </message>
    <message>
        <source>Folder %1</source>
        <translation>Ordner %1</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Dateiname</translation>
    </message>
    <message>
        <source>Part %1 of the name</source>
        <translation>Teil %1 des Namens</translation>
    </message>
    <message>
        <source>Folders and name</source>
        <translation>Ordner und Name</translation>
    </message>
    <message>
        <source>The sheet says %1, and was followed, though the file says otherwise.</source>
        <translation>Die Angabe %1 aus der Liste wurde übernommen, obwohl die Datei etwas anderes angibt.</translation>
    </message>
    <message>
        <source>The sheet says %1, so the file&apos;s other traces are not in this recording.</source>
        <translation>Die Liste gibt %1 an, daher gehören die übrigen Kurven der Datei nicht zu dieser Aufzeichnung.</translation>
    </message>
    <message>
        <source>%1: It lacks the columns patient and file, and was passed over.</source>
        <translation>%1: Die Spalten patient und file fehlen, daher wurde die Datei übergangen.</translation>
    </message>
    <message>
        <source>%1: A sheet names its own patients, so the one given does not apply to it.</source>
        <translation>%1: Eine Liste nennt ihre Patienten selbst, daher gilt der angegebene für sie nicht.</translation>
    </message>
    <message>
        <source>Row %1 gives the same signal of the same patient another label.</source>
        <translation>Zeile %1 gibt demselben Signal desselben Patienten ein anderes Label.</translation>
    </message>
    <message>
        <source>Keep one of the rows, or tell them apart by an ear or level column.</source>
        <translation>Behalten Sie eine der Zeilen oder unterscheiden Sie sie durch eine Spalte ear oder level.</translation>
    </message>
    <message>
        <source>The id %1 occurs under several folders or labels. If those are different people, take the ids from folders and name together (--patient-from path).</source>
        <translation>Die ID %1 kommt unter mehreren Ordnern oder Labels vor. Sind es verschiedene Personen, bilden Sie die IDs aus Ordnern und Namen zusammen (--patient-from path).</translation>
    </message>
    <message>
        <source>No patient was given, so each file&apos;s own identifier or name is taken as the id.</source>
        <translation>Es wurde kein Patient angegeben, daher dient die Kennung oder der Name jeder Datei als ID.</translation>
    </message>
    <message>
        <source>The task and the event codes are taken from the last file like this.</source>
        <translation>Aufgabe und Ereigniscodes werden von der letzten gleichartigen Datei übernommen.</translation>
    </message>
    <message>
        <source>No cohort was named, so the labels go into the cohort %1.</source>
        <translation>Es wurde keine Kohorte genannt, daher kommen die Labels in die Kohorte %1.</translation>
    </message>
    <message>
        <source>Labels are kept only in a cohort, and none is named.</source>
        <translation>Labels werden nur in einer Kohorte gespeichert, es ist aber keine genannt.</translation>
    </message>
    <message>
        <source>The folder holds more than %L1 files.</source>
        <translation>Der Ordner enthält mehr als %L1 Dateien.</translation>
    </message>
    <message>
        <source>Choose a smaller folder.</source>
        <translation>Wählen Sie einen kleineren Ordner.</translation>
    </message>
    <message>
        <source>The folder holds no files.</source>
        <translation>Der Ordner enthält keine Dateien.</translation>
    </message>
    <message>
        <source>No file in the folder fits %1.</source>
        <translation>Keine Datei im Ordner passt zu %1.</translation>
    </message>
    <message>
        <source>Choose a folder with recordings.</source>
        <translation>Wählen Sie einen Ordner mit Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Files that are no recordings (%1) were passed over, such as %2.</source>
        <translation>Dateien, die keine Aufzeichnungen sind (%1), wurden übergangen, etwa %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s) left out (%1): %2.</source>
        <translation>
            <numerusform>%n Kurve ausgeschlossen (%1): %2.</numerusform>
            <numerusform>%n Kurven ausgeschlossen (%1): %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (day of import)</source>
        <translation>%1 (Importtag)</translation>
    </message>
    <message>
        <source>%1 from %2 (%3).</source>
        <translation>%1 aus %2 (%3).</translation>
    </message>
    <message>
        <source>The patient %1 has no recordings.</source>
        <translation>Der Patient %1 hat keine Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Import some first.</source>
        <translation>Importieren Sie zuerst welche.</translation>
    </message>
    <message>
        <source>The patient %1 has no visit on %2.</source>
        <translation>Der Patient %1 hat am %2 keinen Termin.</translation>
    </message>
    <message>
        <source>The visits are: %1.</source>
        <translation>Die Termine sind: %1.</translation>
    </message>
    <message>
        <source>Applying the model</source>
        <translation>Modell wird angewendet</translation>
    </message>
    <message>
        <source>Auditing the cohort</source>
        <translation>Kohorte wird geprüft</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>Modell wird geprüft</translation>
    </message>
    <message>
        <source>Saving the model</source>
        <translation>Modell wird gespeichert</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>Modell wird gelesen</translation>
    </message>
    <message>
        <source>Views of the ABR</source>
        <translation>Ansichten der ABR</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Trend windows</source>
        <translation>Trendfenster</translation>
    </message>
    <message>
        <source>Wave %1</source>
        <translation>Welle %1</translation>
    </message>
    <message>
        <source>Trough %1</source>
        <translation>Tal %1</translation>
    </message>
    <message>
        <source>Ear and level</source>
        <translation>Ohr und Pegel</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>No wave</source>
        <translation>Keine Welle</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>The selected level&apos;s measures</source>
        <translation>Messwerte des gewählten Pegels</translation>
    </message>
    <message>
        <source>← Earlier</source>
        <translation>← Früher</translation>
    </message>
    <message>
        <source>Later →</source>
        <translation>Später →</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>Norm</translation>
    </message>
    <message>
        <source>Measures by ear and level</source>
        <translation>Messwerte nach Ohr und Pegel</translation>
    </message>
    <message>
        <source>Latency by level</source>
        <translation>Latenz nach Pegel</translation>
    </message>
    <message>
        <source>Norms…</source>
        <translation>Normwerte…</translation>
    </message>
    <message>
        <source>Every trace is left out</source>
        <translation>Alle Kurven sind ausgeschlossen</translation>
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
        <translation>Aus Kohorte…</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Quelle</translation>
    </message>
    <message>
        <source>in dB</source>
        <translation>in dB</translation>
    </message>
    <message>
        <source>from the age of</source>
        <translation>ab dem Alter von</translation>
    </message>
    <message>
        <source>Also flag</source>
        <translation>Auch markieren</translation>
    </message>
    <message>
        <source>ears that differ by over</source>
        <translation>Seitendifferenzen über</translation>
    </message>
    <message>
        <source>ms, and a V/I under</source>
        <translation>ms und ein V/I unter</translation>
    </message>
    <message>
        <source>Save the norms</source>
        <translation>Normwerte speichern</translation>
    </message>
    <message>
        <source>Replace the norms %1?</source>
        <translation>Die Normwerte %1 ersetzen?</translation>
    </message>
    <message>
        <source>To keep both tables, give this one another name.</source>
        <translation>Um beide Tabellen zu behalten, geben Sie dieser einen anderen Namen.</translation>
    </message>
    <message>
        <source>Replace norms</source>
        <translation>Normwerte ersetzen</translation>
    </message>
    <message>
        <source>Norms</source>
        <translation>Normwerte</translation>
    </message>
    <message>
        <source>Import norms</source>
        <translation>Normwerte importieren</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Export norms</source>
        <translation>Normwerte exportieren</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>alle Patienten</translation>
    </message>
    <message>
        <source>Choose patients with normal hearing. Each counts once, with the marks as you have edited them.</source>
        <translation>Wählen Sie normalhörende Patienten. Jeder zählt einmal, mit den Marken, wie Sie sie bearbeitet haben.</translation>
    </message>
    <message>
        <source>Norms from a cohort</source>
        <translation>Normwerte aus einer Kohorte</translation>
    </message>
    <message>
        <source>Compute norms</source>
        <translation>Normwerte berechnen</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Delete the norms %1?</source>
        <translation>Die Normwerte %1 löschen?</translation>
    </message>
    <message>
        <source>Delete norms</source>
        <translation>Normwerte löschen</translation>
    </message>
    <message>
        <source>Table of norms</source>
        <translation>Normwerttabelle</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Reference of the levels</source>
        <translation>Bezug der Pegel</translation>
    </message>
    <message>
        <source>Lowest age in years</source>
        <translation>Mindestalter in Jahren</translation>
    </message>
    <message>
        <source>Largest difference between the ears</source>
        <translation>Größte Seitendifferenz</translation>
    </message>
    <message>
        <source>Smallest V/I ratio</source>
        <translation>Kleinstes V/I-Verhältnis</translation>
    </message>
    <message>
        <source>Means and SDs by level</source>
        <translation>Mittelwerte und SD nach Pegel</translation>
    </message>
    <message>
        <source>move wave %1</source>
        <translation>Welle %1 verschieben</translation>
    </message>
    <message>
        <source>remove wave %1</source>
        <translation>Welle %1 entfernen</translation>
    </message>
    <message>
        <source>reset wave %1</source>
        <translation>Welle %1 zurücksetzen</translation>
    </message>
    <message>
        <source>Store the edit</source>
        <translation>Änderung speichern</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>Ungefiltert</translation>
    </message>
    <message>
        <source>%1–%2 Hz</source>
        <translation>%1–%2 Hz</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Wiederholen: %1</translation>
    </message>
    <message>
        <source>Take some back in under Leave traces out.</source>
        <translation>Nehmen Sie unter „Kurven ausschließen“ einige wieder auf.</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>Averaged</source>
        <translation>Gemittelt</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>Anzeigefilter</translation>
    </message>
    <message>
        <source>Visit to lay over this one</source>
        <translation>Termin, der über diesen gelegt wird</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>One ear&apos;s traces by level</source>
        <translation>Kurven eines Ohrs nach Pegel</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Cursor %1, in ms</source>
        <translation>Cursor %1, in ms</translation>
    </message>
    <message>
        <source>Leave traces out…</source>
        <translation>Kurven ausschließen…</translation>
    </message>
    <message>
        <source>This visit alone</source>
        <translation>Nur dieser Termin</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>Dazu %1</translation>
    </message>
    <message>
        <source>2 − 1: %1 ms, %2 µV</source>
        <translation>2 − 1: %1 ms, %2 µV</translation>
    </message>
    <message>
        <source>set the threshold</source>
        <translation>Schwelle festlegen</translation>
    </message>
    <message>
        <source>%1 (proposed)</source>
        <translation>%1 (Vorschlag)</translation>
    </message>
    <message>
        <source>%1 %2*</source>
        <translation>%1 %2*</translation>
    </message>
    <message>
        <source>No response*</source>
        <translation>Keine Antwort*</translation>
    </message>
    <message>
        <source>The visit&apos;s traces</source>
        <translation>Kurven des Termins</translation>
    </message>
    <message>
        <source>The chosen trace among its replicates</source>
        <translation>Die gewählte Kurve mit ihren Wiederholungen</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Mittelungen</translation>
    </message>
    <message>
        <source>Left out because</source>
        <translation>Ausschlussgrund</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Too noisy</source>
        <translation>Zu verrauscht</translation>
    </message>
    <message>
        <source>Muscle artefact</source>
        <translation>Muskelartefakt</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Netzbrummen</translation>
    </message>
    <message>
        <source>Wrong setting</source>
        <translation>Falsche Einstellung</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Take back in</source>
        <translation>Wieder aufnehmen</translation>
    </message>
    <message>
        <source>A trace that is left out counts in no mark, measure, result or training. It stays stored, and the report gives the reason.</source>
        <translation>Eine ausgeschlossene Kurve geht in keine Marke, keinen Messwert, kein Ergebnis und kein Training ein. Sie bleibt gespeichert, und der Bericht nennt den Grund.</translation>
    </message>
    <message>
        <source>Leave traces out</source>
        <translation>Kurven ausschließen</translation>
    </message>
    <message>
        <source>leave traces out</source>
        <translation>Ausschluss von Kurven</translation>
    </message>
    <message>
        <source>A trace with its trend windows</source>
        <translation>Eine Kurve mit ihren Trendfenstern</translation>
    </message>
    <message>
        <source>Each window&apos;s four numbers</source>
        <translation>Die vier Zahlen jedes Fensters</translation>
    </message>
    <message>
        <source>%1, in points of the 500 that a model sees</source>
        <translation>%1, in Punkten der 500, die ein Modell sieht</translation>
    </message>
    <message>
        <source>Window α</source>
        <translation>Fenster α</translation>
    </message>
    <message>
        <source>Step β</source>
        <translation>Schritt β</translation>
    </message>
    <message>
        <source>Scope δ</source>
        <translation>Reichweite δ</translation>
    </message>
    <message>
        <source>Margin μ</source>
        <translation>Toleranz μ</translation>
    </message>
    <message>
        <source>%1 files (*.%1)</source>
        <translation>%1-Dateien (*.%1)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Language of the report</source>
        <translation>Sprache des Berichts</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Wie das Programm</translation>
    </message>
    <message>
        <source>Cancelled: %1.</source>
        <translation>Abgebrochen: %1.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>ICA components; checked ones are dropped</source>
        <translation>ICA-Komponenten; angehakte werden entfernt</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>The component&apos;s first seconds</source>
        <translation>Die ersten Sekunden der Komponente</translation>
    </message>
    <message>
        <source>Dropped and repaired trials</source>
        <translation>Verworfene und interpolierte Durchgänge</translation>
    </message>
    <message>
        <source>ICA components</source>
        <translation>ICA-Komponenten</translation>
    </message>
    <message>
        <source>Double-click a trial to see it.</source>
        <translation>Ein Doppelklick zeigt den Durchgang.</translation>
    </message>
    <message>
        <source>Choose components</source>
        <translation>Komponenten wählen</translation>
    </message>
    <message>
        <source>This cleaning uses no ICA. Choose another under Settings.</source>
        <translation>Diese Bereinigung verwendet keine ICA. Wählen Sie unter „Einstellungen“ eine andere.</translation>
    </message>
    <message>
        <source>There are too few channels, or too little signal, for ICA.</source>
        <translation>Für eine ICA gibt es zu wenige Kanäle oder zu wenig Signal.</translation>
    </message>
    <message>
        <source>Checked components are taken out of the signal. The nose is at the top.</source>
        <translation>Angehakte Komponenten werden aus dem Signal entfernt. Die Nase ist oben.</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>eyes</source>
        <translation>Augen</translation>
    </message>
    <message>
        <source>Component %1: %2 of the variance</source>
        <translation>Komponente %1: %2 der Varianz</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>At its peak (µV)</source>
        <translation>Am Gipfel (µV)</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>Komponente %1</translation>
    </message>
    <message>
        <source>Correlation with the eyes: %1</source>
        <translation>Korrelation mit den Augen: %1</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>Bei (s)</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>Drop log: %1 of %2 trials</source>
        <translation>Verworfen: %1 von %2 Durchgängen</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Which runs</source>
        <translation>Welche Messungen</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Alle Messungen</translation>
    </message>
    <message>
        <source>Task and events</source>
        <translation>Aufgabe und Ereignisse</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>Hochpass</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Low-pass of ERPs</source>
        <translation>Tiefpass der EKP</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Kerbfilter</translation>
    </message>
    <message>
        <source>Resample to</source>
        <translation>Neu abtasten mit</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Wie aufgezeichnet</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>They apply to this visit and its report. The imported signal is not changed.</source>
        <translation>Die Einstellungen gelten für diesen Termin und seinen Bericht. Das importierte Signal bleibt unverändert.</translation>
    </message>
    <message>
        <source>EEG settings</source>
        <translation>EEG-Einstellungen</translation>
    </message>
    <message>
        <source>Views of the EEG</source>
        <translation>Ansichten des EEG</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>ERPs</source>
        <translation>EKP</translation>
    </message>
    <message>
        <source>Time-frequency</source>
        <translation>Zeit-Frequenz</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Events…</source>
        <translation>Ereignisse…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>Analyse the EEG</source>
        <translation>EEG analysieren</translation>
    </message>
    <message>
        <source>The analysis was not finished.</source>
        <translation>Die Analyse wurde nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>Cleaning and analysing the EEG…</source>
        <translation>Das EEG wird bereinigt und analysiert…</translation>
    </message>
    <message>
        <source>To see ERPs, say under Events which code is the target.</source>
        <translation>Um EKP zu sehen, geben Sie unter „Ereignisse“ an, welcher Code der Zielreiz ist.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Was verglichen wird</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV-Export…</translation>
    </message>
    <message>
        <source>One measure of every patient</source>
        <translation>Eine Messgröße aller Patienten</translation>
    </message>
    <message>
        <source>Compare analyses every patient of the cohort who has this task (%1), with this visit&apos;s settings.
%2</source>
        <translation>„Vergleichen“ analysiert jeden Patienten der Kohorte mit dieser Aufgabe (%1) nach den Einstellungen dieses Termins.
%2</translation>
    </message>
    <message>
        <source>No cohort holds EEG. Import a cohort sheet with two labels to compare its groups.</source>
        <translation>Keine Kohorte enthält EEG. Importieren Sie eine Kohortenliste mit zwei Labels, um ihre Gruppen zu vergleichen.</translation>
    </message>
    <message>
        <source>Compare groups</source>
        <translation>Gruppen vergleichen</translation>
    </message>
    <message>
        <source>Grand averages</source>
        <translation>Gruppenmittel</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Export the measures</source>
        <translation>Messwerte exportieren</translation>
    </message>
    <message>
        <source>Event codes and their meaning</source>
        <translation>Ereigniscodes und ihre Bedeutung</translation>
    </message>
    <message>
        <source>No events</source>
        <translation>Keine Ereignisse</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Meaning of %1</source>
        <translation>Bedeutung von %1</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Averaged responses</source>
        <translation>Gemittelte Antworten</translation>
    </message>
    <message>
        <source>Scalp map at the cursor</source>
        <translation>Topografie am Cursor</translation>
    </message>
    <message>
        <source>Kind of map</source>
        <translation>Art der Karte</translation>
    </message>
    <message>
        <source>Baseline from −400 to −100 ms</source>
        <translation>Baseline von −400 bis −100 ms</translation>
    </message>
    <message>
        <source>No baseline, in dB</source>
        <translation>Ohne Baseline, in dB</translation>
    </message>
    <message>
        <source>No baseline, linear</source>
        <translation>Ohne Baseline, linear</translation>
    </message>
    <message>
        <source>Decibels over baseline</source>
        <translation>Dezibel über Baseline</translation>
    </message>
    <message>
        <source>Scalp map at the pointer</source>
        <translation>Topografie am Mauszeiger</translation>
    </message>
    <message>
        <source>Time-frequency map</source>
        <translation>Zeit-Frequenz-Karte</translation>
    </message>
    <message>
        <source>Pale edges are distorted by the trial&apos;s ends.</source>
        <translation>Blasse Ränder sind verzerrt.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Band power over the scalp</source>
        <translation>Topografie der Bandleistung</translation>
    </message>
    <message>
        <source>Region or channel</source>
        <translation>Region oder Kanal</translation>
    </message>
    <message>
        <source>The EEG&apos;s channels</source>
        <translation>Kanäle des EEG</translation>
    </message>
    <message>
        <source>Space between channels</source>
        <translation>Abstand der Kanäle</translation>
    </message>
    <message>
        <source>Channels in view</source>
        <translation>Sichtbare Kanäle</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source> channels</source>
        <translation> Kanäle</translation>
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
        <translation>Wie analysiert</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>Wie importiert</translation>
    </message>
    <message>
        <source>Loading the signal…</source>
        <translation>Das Signal wird geladen…</translation>
    </message>
    <message>
        <source>Load the signal</source>
        <translation>Signal laden</translation>
    </message>
    <message>
        <source>Dropped trials are shaded</source>
        <translation>Verworfene Durchgänge sind schattiert</translation>
    </message>
    <message>
        <source>The signal was not loaded. Come back to this view to try again.</source>
        <translation>Das Signal wurde nicht geladen. Öffnen Sie diese Ansicht erneut, um es noch einmal zu versuchen.</translation>
    </message>
    <message>
        <source>A second cohort</source>
        <translation>Eine zweite Kohorte</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Untersuchen</translation>
    </message>
    <message>
        <source>Views of what was learned</source>
        <translation>Ansichten des Gelernten</translation>
    </message>
    <message>
        <source>What is shown</source>
        <translation>Was gezeigt wird</translation>
    </message>
    <message>
        <source>Export features…</source>
        <translation>Merkmale exportieren…</translation>
    </message>
    <message>
        <source>Export predictions…</source>
        <translation>Vorhersagen exportieren…</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>Autoencoder</translation>
    </message>
    <message>
        <source>Trend descriptor</source>
        <translation>Trenddeskriptor</translation>
    </message>
    <message>
        <source>EEGNet</source>
        <translation>EEGNet</translation>
    </message>
    <message>
        <source>Right and wrong calls</source>
        <translation>Treffer und Fehler</translation>
    </message>
    <message>
        <source>No models yet</source>
        <translation>Noch keine Modelle</translation>
    </message>
    <message>
        <source>Train one on the Models page, and come back to see what it has learned.</source>
        <translation>Trainieren Sie eines auf der Seite „Modelle“ und sehen Sie dann hier, was es gelernt hat.</translation>
    </message>
    <message>
        <source>See what a model has learned</source>
        <translation>Sehen, was ein Modell gelernt hat</translation>
    </message>
    <message>
        <source>Choose a model and a cohort above, then Inspect.</source>
        <translation>Wählen Sie oben ein Modell und eine Kohorte und dann „Untersuchen“.</translation>
    </message>
    <message>
        <source>No second cohort</source>
        <translation>Keine zweite Kohorte</translation>
    </message>
    <message>
        <source>Inspect %1</source>
        <translation>Untersuchung von %1</translation>
    </message>
    <message>
        <source>Fold %1</source>
        <translation>Fold %1</translation>
    </message>
    <message>
        <source>%1 (%2) on %3 of %4. All this describes the model, and proves no cause.</source>
        <translation>%1 (%2), Grundlage: %3, %4. All dies beschreibt das Modell und belegt keine Ursache.</translation>
    </message>
    <message>
        <source>Make the maps</source>
        <translation>Karten erstellen</translation>
    </message>
    <message>
        <source>Export features</source>
        <translation>Merkmale exportieren</translation>
    </message>
    <message>
        <source>Export predictions</source>
        <translation>Vorhersagen exportieren</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Dimension, the widest first</source>
        <translation>Dimension, die breiteste zuerst</translation>
    </message>
    <message>
        <source>A sample and its reconstruction</source>
        <translation>Ein Beispiel und seine Rekonstruktion</translation>
    </message>
    <message>
        <source>Along one dimension of the code</source>
        <translation>Entlang einer Dimension des Codes</translation>
    </message>
    <message>
        <source>The labels&apos; mean traces</source>
        <translation>Mittlere Kurven der Labels</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs</source>
        <translation>Wo sich der Trenddeskriptor unterscheidet</translation>
    </message>
    <message>
        <source>The first layer&apos;s spectra</source>
        <translation>Spektren der ersten Schicht</translation>
    </message>
    <message>
        <source>Spatial patterns</source>
        <translation>Räumliche Muster</translation>
    </message>
    <message>
        <source>A spatial pattern</source>
        <translation>Ein räumliches Muster</translation>
    </message>
    <message>
        <source>This fold&apos;s spatial patterns, those that it weighs most first</source>
        <translation>Räumliche Muster dieses Folds, die am stärksten gewichteten zuerst</translation>
    </message>
    <message>
        <source>Time-frequency map of one outcome</source>
        <translation>Zeit-Frequenz-Karte einer Ergebnisgruppe</translation>
    </message>
    <message>
        <source>Each trial is called by the folds that never saw its patient. The pale edges are distorted.</source>
        <translation>Jeder Durchgang wird von den Folds eingestuft, die seinen Patienten nie gesehen haben. Die blassen Ränder sind verzerrt.</translation>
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
        <translation>Farbe nach</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>Map of the raw signals</source>
        <translation>Karte der Rohsignale</translation>
    </message>
    <message>
        <source>Map of the learned features</source>
        <translation>Karte der gelernten Merkmale</translation>
    </message>
    <message>
        <source>The waveform of a dot</source>
        <translation>Signalverlauf eines Punkts</translation>
    </message>
    <message>
        <source>%1 %2, by %3</source>
        <translation>%1 %2, laut %3</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>Pegel (%1)</translation>
    </message>
    <message>
        <source>Latency (ms)</source>
        <translation>Latenz (ms)</translation>
    </message>
    <message>
        <source>Audiogram</source>
        <translation>Audiogramm</translation>
    </message>
    <message>
        <source>Frequency (kHz)</source>
        <translation>Frequenz (kHz)</translation>
    </message>
    <message>
        <source>Hearing level (dB HL)</source>
        <translation>Hörpegel (dB HL)</translation>
    </message>
    <message>
        <source>THI</source>
        <translation>THI</translation>
    </message>
    <message>
        <source>Annoyance</source>
        <translation>Belastung</translation>
    </message>
    <message>
        <source>Tinnitus pitch</source>
        <translation>Tinnitustonhöhe</translation>
    </message>
    <message>
        <source>Wave V</source>
        <translation>Welle V</translation>
    </message>
    <message>
        <source>I–V interval</source>
        <translation>Intervall I–V</translation>
    </message>
    <message>
        <source>Size of wave I</source>
        <translation>Amplitude Welle I</translation>
    </message>
    <message>
        <source>V/I ratio</source>
        <translation>V/I-Verhältnis</translation>
    </message>
    <message>
        <source>ABR threshold</source>
        <translation>ABR-Schwelle</translation>
    </message>
    <message>
        <source>Model&apos;s probability</source>
        <translation>Modellwahrscheinlichkeit</translation>
    </message>
    <message>
        <source>THI, 0 to 100</source>
        <translation>THI, 0 bis 100</translation>
    </message>
    <message>
        <source>Annoyance, 0 to 10</source>
        <translation>Belastung, 0 bis 10</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>Tonhöhe (Hz)</translation>
    </message>
    <message>
        <source>Interval (ms)</source>
        <translation>Intervall (ms)</translation>
    </message>
    <message>
        <source>Amplitude (µV)</source>
        <translation>Amplitude (µV)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>%1 (? inconclusive)</source>
        <translation>%1 (? nicht eindeutig)</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>Wahrscheinlichkeit (%)</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>No trials</source>
        <translation>Keine Durchgänge</translation>
    </message>
    <message>
        <source>Against the baseline (dB)</source>
        <translation>Relativ zur Baseline (dB)</translation>
    </message>
    <message>
        <source>Power ratio (dB)</source>
        <translation>Leistungsverhältnis (dB)</translation>
    </message>
    <message>
        <source>Power (dB re 1 µV²)</source>
        <translation>Leistung (dB re 1 µV²)</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Kohärenz</translation>
    </message>
    <message>
        <source>Power (µV²)</source>
        <translation>Leistung (µV²)</translation>
    </message>
    <message>
        <source>Target − standard</source>
        <translation>Zielreiz − Standardreiz</translation>
    </message>
    <message>
        <source>Time after the stimulus (ms)</source>
        <translation>Zeit nach dem Reiz (ms)</translation>
    </message>
    <message>
        <source>%1, %2 ms</source>
        <translation>%1, %2 ms</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Gesamtleistung</translation>
    </message>
    <message>
        <source>Evoked power</source>
        <translation>Evozierte Leistung</translation>
    </message>
    <message>
        <source>Inter-trial coherence</source>
        <translation>Inter-Trial-Kohärenz</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
    </message>
    <message>
        <source>%1 Hz, %2 ms</source>
        <translation>%1 Hz, %2 ms</translation>
    </message>
    <message>
        <source>Power density (dB re 1 µV²/Hz)</source>
        <translation>Leistungsdichte (dB re 1 µV²/Hz)</translation>
    </message>
    <message>
        <source>%1, %2 to %3 Hz</source>
        <translation>%1, %2 bis %3 Hz</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Effect by band</source>
        <translation>Einfluss nach Band</translation>
    </message>
    <message>
        <source>%1 · Effect by time</source>
        <translation>%1 · Einfluss nach Zeit</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>Typisch</translation>
    </message>
    <message>
        <source>This patient</source>
        <translation>Dieser Patient</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Power (dB)</source>
        <translation>Leistung (dB)</translation>
    </message>
    <message>
        <source>Effect on the score</source>
        <translation>Einfluss auf den Score</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Einfluss</translation>
    </message>
    <message>
        <source>Effect by channel</source>
        <translation>Einfluss nach Kanal</translation>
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
        <translation>Wie Fold %1 sie zu sehen gelernt hat</translation>
    </message>
    <message>
        <source>The raw signals</source>
        <translation>Die Rohsignale</translation>
    </message>
    <message>
        <source>t-SNE %1</source>
        <translation>t-SNE %1</translation>
    </message>
    <message>
        <source>Along dimension %1 of the code</source>
        <translation>Entlang Dimension %1 des Codes</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Rebuilt</source>
        <translation>Rekonstruiert</translation>
    </message>
    <message>
        <source>%1 SD</source>
        <translation>%1 SD</translation>
    </message>
    <message>
        <source>Scaled amplitude</source>
        <translation>Skalierte Amplitude</translation>
    </message>
    <message>
        <source>Each band&apos;s channels, from delta to gamma</source>
        <translation>Kanäle je Band, von Delta bis Gamma</translation>
    </message>
    <message>
        <source>Log power</source>
        <translation>Log-Leistung</translation>
    </message>
    <message>
        <source>Mean traces</source>
        <translation>Mittlere Kurven</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs: green is larger in %1</source>
        <translation>Unterschiede im Trenddeskriptor: Grün ist größer bei %1</translation>
    </message>
    <message>
        <source>2 × AUC − 1, by patient</source>
        <translation>2 × AUC − 1, je Patient</translation>
    </message>
    <message>
        <source>In each window</source>
        <translation>In jedem Fenster</translation>
    </message>
    <message>
        <source>Rises</source>
        <translation>Anstiege</translation>
    </message>
    <message>
        <source>Risen</source>
        <translation>Zunahme</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>Abstiege</translation>
    </message>
    <message>
        <source>Fallen</source>
        <translation>Abnahme</translation>
    </message>
    <message numerus="yes">
        <source>The first layer&apos;s spectra: mean and standard error of %n fold(s)</source>
        <translation>
            <numerusform>Spektren der ersten Schicht: Mittel und Standardfehler aus %n Fold</numerusform>
            <numerusform>Spektren der ersten Schicht: Mittel und Standardfehler aus %n Folds</numerusform>
        </translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Kernels</source>
        <translation>Filterkerne</translation>
    </message>
    <message>
        <source>Feature maps</source>
        <translation>Merkmalskarten</translation>
    </message>
    <message>
        <source>Relative power</source>
        <translation>Relative Leistung</translation>
    </message>
    <message>
        <source>Relative size</source>
        <translation>Relative Größe</translation>
    </message>
    <message>
        <source>Filter %1, %2 Hz</source>
        <translation>Filter %1, %2 Hz</translation>
    </message>
    <message>
        <source>True positives</source>
        <translation>Richtig positiv</translation>
    </message>
    <message>
        <source>False negatives</source>
        <translation>Falsch negativ</translation>
    </message>
    <message>
        <source>False positives</source>
        <translation>Falsch positiv</translation>
    </message>
    <message>
        <source>True negatives</source>
        <translation>Richtig negativ</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n trial(s)</source>
        <translation>
            <numerusform>%1, %n Durchgang</numerusform>
            <numerusform>%1, %n Durchgänge</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, AUC %2</source>
        <translation>%1, AUC %2</translation>
    </message>
    <message>
        <source>R, right ears</source>
        <translation>R, rechte Ohren</translation>
    </message>
    <message>
        <source>L, left ears</source>
        <translation>L, linke Ohren</translation>
    </message>
    <message>
        <source>Mean ± standard error</source>
        <translation>Mittel ± Standardfehler</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>Gepoolt</translation>
    </message>
    <message>
        <source>Per fold</source>
        <translation>Je Fold</translation>
    </message>
    <message>
        <source>Mean of folds</source>
        <translation>Mittel der Folds</translation>
    </message>
    <message>
        <source>Per ear</source>
        <translation>Je Ohr</translation>
    </message>
    <message>
        <source>Latest check</source>
        <translation>Letzte Prüfung</translation>
    </message>
    <message>
        <source>ROC on unseen patients</source>
        <translation>ROC an neuen Patienten</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − Spezifität</translation>
    </message>
    <message>
        <source>All folds</source>
        <translation>Alle Folds</translation>
    </message>
    <message>
        <source>ROC on %1</source>
        <translation>ROC an %1</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Stated probability</source>
        <translation>Angegebene Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation>Beobachteter Anteil</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>Ohren</translation>
    </message>
    <message>
        <source>How the trials spread</source>
        <translation>Streuung der Durchgänge</translation>
    </message>
    <message>
        <source>Probability of %1 (%)</source>
        <translation>Wahrscheinlichkeit für %1 (%)</translation>
    </message>
    <message>
        <source>Label loss by fold</source>
        <translation>Label-Verlust nach Fold</translation>
    </message>
    <message>
        <source>Cross-entropy (nats)</source>
        <translation>Kreuzentropie (nat)</translation>
    </message>
    <message>
        <source>Validation patients</source>
        <translation>Validierungspatienten</translation>
    </message>
    <message>
        <source>Training patients</source>
        <translation>Trainingspatienten</translation>
    </message>
    <message>
        <source>Fold %1: %2</source>
        <translation>Fold %1: %2</translation>
    </message>
    <message>
        <source>Left to right (head radii)</source>
        <translation>Links nach rechts (Kopfradien)</translation>
    </message>
    <message>
        <source>Back to front (head radii)</source>
        <translation>Hinten nach vorn (Kopfradien)</translation>
    </message>
    <message>
        <source>A scalp map needs
%1 channels with 10-10 names.</source>
        <translation>Eine Topografie braucht
%1 Kanäle mit 10-10-Namen.</translation>
    </message>
    <message>
        <source>%1 %2, mean</source>
        <translation>%1 %2, Mittel</translation>
    </message>
    <message>
        <source>%1, half %2</source>
        <translation>%1, Hälfte %2</translation>
    </message>
    <message>
        <source>Wave %1, %2</source>
        <translation>Welle %1, %2</translation>
    </message>
    <message>
        <source>Trough after wave %1, %2</source>
        <translation>Tal nach Welle %1, %2</translation>
    </message>
    <message>
        <source>Recordings&apos; AUC</source>
        <translation>AUC der Aufzeichnungen</translation>
    </message>
    <message>
        <source>Samples&apos; AUC</source>
        <translation>AUC der Beispiele</translation>
    </message>
    <message>
        <source>Mean AUC per recording</source>
        <translation>Mittlere AUC je Aufzeichnung</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Mittelwerte</translation>
    </message>
    <message>
        <source>The best cells&apos; first run</source>
        <translation>Erster Lauf der besten Zellen</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Gipfel</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Tal</translation>
    </message>
    <message>
        <source>Window (ms)</source>
        <translation>Fenster (ms)</translation>
    </message>
    <message>
        <source>Risen (µV)</source>
        <translation>Zunahme (µV)</translation>
    </message>
    <message>
        <source>Fallen (µV)</source>
        <translation>Abnahme (µV)</translation>
    </message>
    <message>
        <source>Unit of the values</source>
        <translation>Einheit der Werte</translation>
    </message>
    <message>
        <source>Channels and their kinds</source>
        <translation>Kanäle und ihre Art</translation>
    </message>
    <message>
        <source>Do not store</source>
        <translation>Nicht speichern</translation>
    </message>
    <message>
        <source>Values are in</source>
        <translation>Werte sind in</translation>
    </message>
    <message>
        <source>born %1</source>
        <translation>geboren am %1</translation>
    </message>
    <message>
        <source>Patient: %1</source>
        <translation>Patient: %1</translation>
    </message>
    <message>
        <source>Kind of %1</source>
        <translation>Art von %1</translation>
    </message>
    <message>
        <source>Import recordings or a cohort sheet</source>
        <translation>Aufzeichnungen oder Kohortenliste importieren</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Ordner importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Read files</source>
        <translation>Dateien lesen</translation>
    </message>
    <message>
        <source>Demonstration clinic</source>
        <translation>Demo-Klinik</translation>
    </message>
    <message>
        <source>Patient of all recordings</source>
        <translation>Patient aller Aufzeichnungen</translation>
    </message>
    <message>
        <source>Recordings to import</source>
        <translation>Zu importierende Aufzeichnungen</translation>
    </message>
    <message>
        <source>What could not be read</source>
        <translation>Was nicht gelesen werden konnte</translation>
    </message>
    <message>
        <source>Import the rest</source>
        <translation>Übrige importieren</translation>
    </message>
    <message>
        <source>As in each row</source>
        <translation>Wie in der jeweiligen Zeile</translation>
    </message>
    <message>
        <source>None; needed only for training</source>
        <translation>Keine; nur zum Training nötig</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>&amp;Patient</translation>
    </message>
    <message>
        <source>&amp;Cohort</source>
        <translation>&amp;Kohorte</translation>
    </message>
    <message>
        <source>Nothing is stored yet. Double-click a cell to correct it.</source>
        <translation>Noch ist nichts gespeichert. Zum Korrigieren auf eine Zelle doppelklicken.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
    <message numerus="yes">
        <source>The events are set for %n more file(s) like this.</source>
        <translation>
            <numerusform>Die Ereignisse wurden für %n weitere gleichartige Datei übernommen.</numerusform>
            <numerusform>Die Ereignisse wurden für %n weitere gleichartige Dateien übernommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1 ist kein Datum.</translation>
    </message>
    <message numerus="yes">
        <source>Import %n recording(s)</source>
        <translation>
            <numerusform>%n Aufzeichnung importieren</numerusform>
            <numerusform>%n Aufzeichnungen importieren</numerusform>
        </translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Wie gelesen</translation>
    </message>
    <message>
        <source>Only files that fit</source>
        <translation>Nur passende Dateien</translation>
    </message>
    <message>
        <source>Where the patient stands in a file&apos;s path</source>
        <translation>Wo der Patient im Dateipfad steht</translation>
    </message>
    <message>
        <source>Where the label stands in a file&apos;s path</source>
        <translation>Wo das Label im Dateipfad steht</translation>
    </message>
    <message>
        <source>Rules that rename the labels</source>
        <translation>Regeln zum Umbenennen der Labels</translation>
    </message>
    <message>
        <source>All, or a pattern such as %1</source>
        <translation>Alle oder ein Muster wie %1</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Zum Beispiel %1</translation>
    </message>
    <message>
        <source>&amp;Only files</source>
        <translation>Nur &amp;Dateien</translation>
    </message>
    <message>
        <source>Patient &amp;from</source>
        <translation>Patient &amp;aus</translation>
    </message>
    <message>
        <source>&amp;Label from</source>
        <translation>&amp;Label aus</translation>
    </message>
    <message>
        <source>&amp;Rename labels</source>
        <translation>Labels &amp;umbenennen</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Datumsreihenfolge</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Sample rate of tables with no times</source>
        <translation>Abtastrate von Tabellen ohne Zeitangaben</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>As guessed</source>
        <translation>Wie erkannt</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu einlesen</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Does the day or the month come first in %1?</source>
        <translation>Steht in %1 der Tag oder der Monat zuerst?</translation>
    </message>
    <message>
        <source>The recording&apos;s waveforms</source>
        <translation>Signalverläufe der Aufzeichnung</translation>
    </message>
    <message>
        <source>The recording&apos;s traces</source>
        <translation>Kurven der Aufzeichnung</translation>
    </message>
    <message>
        <source>Time of the stimulus</source>
        <translation>Reizzeitpunkt</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Stimulus is at</source>
        <translation>Reiz liegt bei</translation>
    </message>
    <message>
        <source>Span (ms)</source>
        <translation>Bereich (ms)</translation>
    </message>
    <message>
        <source>Rate (kHz)</source>
        <translation>Rate (kHz)</translation>
    </message>
    <message>
        <source>%1 with no label</source>
        <translation>%1 ohne Label</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>The cohort&apos;s recordings and labels</source>
        <translation>Aufzeichnungen und Labels der Kohorte</translation>
    </message>
    <message>
        <source>Label for the selected recordings</source>
        <translation>Label für die ausgewählten Aufzeichnungen</translation>
    </message>
    <message>
        <source>Export measures…</source>
        <translation>Messwerte-Export…</translation>
    </message>
    <message>
        <source>Label the selection</source>
        <translation>Label zuweisen</translation>
    </message>
    <message>
        <source>A label, or none to leave out of training</source>
        <translation>Ein Label, oder leer für kein Training</translation>
    </message>
    <message>
        <source>Change labels</source>
        <translation>Labels ändern</translation>
    </message>
    <message>
        <source>Export the ABR measures</source>
        <translation>ABR-Messwerte exportieren</translation>
    </message>
    <message>
        <source>Export the cohort</source>
        <translation>Kohorte exportieren</translation>
    </message>
    <message>
        <source>Save the key to the pseudonyms beside the folder</source>
        <translation>Schlüssel zu den Pseudonymen neben dem Ordner speichern</translation>
    </message>
    <message>
        <source>Choose the place…</source>
        <translation>Speicherort wählen…</translation>
    </message>
    <message>
        <source>Delete the cohort %1?</source>
        <translation>Die Kohorte %1 löschen?</translation>
    </message>
    <message>
        <source>Its labels go with it. Its patients, recordings and models stay.</source>
        <translation>Ihre Labels werden mit gelöscht. Patienten, Aufzeichnungen und Modelle bleiben erhalten.</translation>
    </message>
    <message>
        <source>Delete cohort</source>
        <translation>Kohorte löschen</translation>
    </message>
    <message>
        <source>Metrics on unseen patients</source>
        <translation>Kennzahlen an ungesehenen Patienten</translation>
    </message>
    <message>
        <source>By fold</source>
        <translation>Nach Fold</translation>
    </message>
    <message>
        <source>By sex and age</source>
        <translation>Nach Geschlecht und Alter</translation>
    </message>
    <message>
        <source>ROC curves</source>
        <translation>ROC-Kurven</translation>
    </message>
    <message>
        <source>The model&apos;s ROC curve</source>
        <translation>ROC-Kurve des Modells</translation>
    </message>
    <message>
        <source>What the confusion matrix counts</source>
        <translation>Was die Konfusionsmatrix zählt</translation>
    </message>
    <message>
        <source>Confusion matrix</source>
        <translation>Konfusionsmatrix</translation>
    </message>
    <message>
        <source>Model card</source>
        <translation>Modellkarte</translation>
    </message>
    <message>
        <source>Views of the model</source>
        <translation>Ansichten des Modells</translation>
    </message>
    <message>
        <source>Called %1</source>
        <translation>Eingestuft: %1</translation>
    </message>
    <message>
        <source>Is %1</source>
        <translation>Tatsächlich: %1</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Import a cohort sheet…</source>
        <translation>Kohortenliste importieren…</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>Ordner importieren…</translation>
    </message>
    <message>
        <source>No cohorts yet</source>
        <translation>Noch keine Kohorten</translation>
    </message>
    <message>
        <source>Cohorts and training</source>
        <translation>Kohorten und Training</translation>
    </message>
    <message>
        <source>Saved models</source>
        <translation>Gespeicherte Modelle</translation>
    </message>
    <message>
        <source>Check on a cohort…</source>
        <translation>An Kohorte prüfen…</translation>
    </message>
    <message>
        <source>Load a model file…</source>
        <translation>Modelldatei laden…</translation>
    </message>
    <message>
        <source>Save to a file…</source>
        <translation>In Datei speichern…</translation>
    </message>
    <message>
        <source>Train one under Cohorts and training, or load a file that another clinic has sent.</source>
        <translation>Trainieren Sie eines unter „Kohorten und Training“ oder laden Sie die Datei einer anderen Klinik.</translation>
    </message>
    <message>
        <source>%1 · AUC %2</source>
        <translation>%1 · AUC %2</translation>
    </message>
    <message>
        <source>Measures %1 on your own labelled patients, whom it has never met, and saves the result on its card.</source>
        <translation>Bewertet %1 an Ihren eigenen Patienten mit Labels, die das Modell nie gesehen hat, und speichert das Ergebnis auf der Modellkarte.</translation>
    </message>
    <message>
        <source>Check the model</source>
        <translation>Modell prüfen</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>Prüfung von %1</translation>
    </message>
    <message>
        <source>The check is on the model&apos;s card.</source>
        <translation>Die Prüfung steht auf der Modellkarte.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Load a model file</source>
        <translation>Modelldatei laden</translation>
    </message>
    <message>
        <source>Model files (*.safetensors);;All files (*)</source>
        <translation>Modelldateien (*.safetensors);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>To use it, open a patient and press Compute result.</source>
        <translation>Um es zu verwenden, öffnen Sie einen Patienten und klicken Sie auf „Ergebnis berechnen“.</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>Modell speichern</translation>
    </message>
    <message>
        <source>Delete the model %1?</source>
        <translation>Das Modell %1 löschen?</translation>
    </message>
    <message>
        <source>The results that it gave are kept.</source>
        <translation>Seine Ergebnisse bleiben erhalten.</translation>
    </message>
    <message>
        <source>Delete model</source>
        <translation>Modell löschen</translation>
    </message>
    <message>
        <source>Kind of model</source>
        <translation>Modellart</translation>
    </message>
    <message>
        <source>Positive label</source>
        <translation>Positives Label</translation>
    </message>
    <message>
        <source>Name of the model</source>
        <translation>Name des Modells</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Folds</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Audit the cohort</source>
        <translation>Kohorte prüfen</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Loss during training</source>
        <translation>Verlust während des Trainings</translation>
    </message>
    <message>
        <source>&amp;Signal</source>
        <translation>&amp;Signal</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Modellart</translation>
    </message>
    <message>
        <source>&amp;Positive label</source>
        <translation>&amp;Positives Label</translation>
    </message>
    <message>
        <source>Train a model</source>
        <translation>Modell trainieren</translation>
    </message>
    <message>
        <source>Folds of patients</source>
        <translation>Folds aus Patienten</translation>
    </message>
    <message>
        <source>Leave one pair out</source>
        <translation>Je ein Paar auslassen</translation>
    </message>
    <message>
        <source>Hold 30% out</source>
        <translation>30&#xa0;% zurückhalten</translation>
    </message>
    <message>
        <source>Test on %1</source>
        <translation>Test an %1</translation>
    </message>
    <message>
        <source>A model needs exactly two labels. Edit them in the cohort&apos;s table.</source>
        <translation>Ein Modell braucht genau zwei Labels. Bearbeiten Sie sie in der Tabelle der Kohorte.</translation>
    </message>
    <message>
        <source>Each fold&apos;s loss appears here while the network trains.</source>
        <translation>Während das Netz trainiert, erscheint hier der Verlust jedes Folds.</translation>
    </message>
    <message>
        <source>Press Train. The cohort is audited, and the model opens under Saved models.</source>
        <translation>Klicken Sie auf „Trainieren“. Die Kohorte wird geprüft, und das Modell öffnet sich unter „Gespeicherte Modelle“.</translation>
    </message>
    <message>
        <source>Hide advanced</source>
        <translation>Weniger zeigen</translation>
    </message>
    <message>
        <source>Audit %1</source>
        <translation>Kohortenprüfung von %1</translation>
    </message>
    <message>
        <source>Train %1</source>
        <translation>Training von %1</translation>
    </message>
    <message>
        <source>Clinician&apos;s conclusion</source>
        <translation>Klinische Beurteilung</translation>
    </message>
    <message>
        <source>Clinician&apos;s name</source>
        <translation>Name des Befunders</translation>
    </message>
    <message>
        <source>Your own reading of this visit. The report keeps it apart from the model&apos;s output.</source>
        <translation>Ihre eigene Beurteilung dieses Termins. Der Bericht führt sie getrennt von der Modellausgabe auf.</translation>
    </message>
    <message>
        <source>Saved on %1</source>
        <translation>Gespeichert am %1</translation>
    </message>
    <message>
        <source>Save the conclusion</source>
        <translation>Beurteilung speichern</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Einstufung</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinl.</translation>
    </message>
    <message>
        <source>What to follow over the visits</source>
        <translation>Was über die Termine verfolgt wird</translation>
    </message>
    <message>
        <source>Results over all visits</source>
        <translation>Ergebnisse aller Termine</translation>
    </message>
    <message>
        <source>The course over the visits</source>
        <translation>Verlauf über die Termine</translation>
    </message>
    <message>
        <source>What moved the result</source>
        <translation>Einflüsse aufs Ergebnis</translation>
    </message>
    <message>
        <source>History or explanation</source>
        <translation>Verlauf oder Erklärung</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Patient id</source>
        <translation>Patienten-ID</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>&amp;Id</source>
        <translation>&amp;ID</translation>
    </message>
    <message>
        <source>&amp;Birth date</source>
        <translation>&amp;Geburtsdatum</translation>
    </message>
    <message>
        <source>&amp;Sex</source>
        <translation>Ge&amp;schlecht</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>N&amp;otizen</translation>
    </message>
    <message>
        <source>Add patient</source>
        <translation>Patient anlegen</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Patient bearbeiten</translation>
    </message>
    <message>
        <source>%1 is no birth date.</source>
        <translation>%1 ist kein Geburtsdatum.</translation>
    </message>
    <message>
        <source>Views of the visit</source>
        <translation>Ansichten des Termins</translation>
    </message>
    <message>
        <source>Add recordings…</source>
        <translation>Daten hinzufügen…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation>Vereinen…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>New visit…</source>
        <translation>Neuer Termin…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>No recordings yet</source>
        <translation>Noch keine Aufzeichnungen</translation>
    </message>
    <message>
        <source>Choose Add recordings to import this patient&apos;s ABR or EEG, or note a visit without any.</source>
        <translation>Wählen Sie „Daten hinzufügen“, um ABR oder EEG dieses Patienten zu importieren, oder legen Sie einen Termin ohne Aufzeichnungen an.</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>Bericht &amp;exportieren…</translation>
    </message>
    <message>
        <source>Preview and &amp;print…</source>
        <translation>Vorschau und &amp;Druck…</translation>
    </message>
    <message>
        <source>Search patients</source>
        <translation>Patienten suchen</translation>
    </message>
    <message>
        <source>Search by id or name</source>
        <translation>Nach ID oder Name suchen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>No patient matches</source>
        <translation>Kein passender Patient</translation>
    </message>
    <message>
        <source>Try a part of the id or of the name.</source>
        <translation>Versuchen Sie einen Teil der ID oder des Namens.</translation>
    </message>
    <message>
        <source>Import recordings…</source>
        <translation>Aufzeichnungen importieren…</translation>
    </message>
    <message>
        <source>Create the demonstration clinic</source>
        <translation>Demo-Klinik anlegen</translation>
    </message>
    <message>
        <source>Welcome to Aurium</source>
        <translation>Willkommen bei Aurium</translation>
    </message>
    <message>
        <source>There are no patients yet. Import ABR, EEG or a cohort sheet, or drop them here.

To look around first, create a demonstration clinic of simulated patients, with a model and results.</source>
        <translation>Es gibt noch keine Patienten. Importieren Sie ABR, EEG oder eine Kohortenliste oder ziehen Sie die Dateien hierher.

Um sich zuerst umzusehen, legen Sie eine Demo-Klinik mit simulierten Patienten, einem Modell und Ergebnissen an.</translation>
    </message>
    <message>
        <source>Id of the other record</source>
        <translation>ID der anderen Akte</translation>
    </message>
    <message>
        <source>This record</source>
        <translation>Diese Akte</translation>
    </message>
    <message>
        <source>&amp;Other record&apos;s id</source>
        <translation>ID der &amp;anderen Akte</translation>
    </message>
    <message>
        <source>All that the other record holds moves here, and its id goes into the notes. This cannot be undone.</source>
        <translation>Der gesamte Inhalt der anderen Akte wird hierher verschoben und ihre ID in den Notizen vermerkt. Dies lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Merge records</source>
        <translation>Akten zusammenführen</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Delete patient</source>
        <translation>Patient löschen</translation>
    </message>
    <message>
        <source>Delete the patient %1?</source>
        <translation>Den Patienten %1 löschen?</translation>
    </message>
    <message>
        <source>Report preview</source>
        <translation>Berichtsvorschau</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Print the report</source>
        <translation>Bericht drucken</translation>
    </message>
    <message>
        <source>The report has gone to the printer.</source>
        <translation>Der Bericht wurde an den Drucker gesendet.</translation>
    </message>
    <message>
        <source>The report&apos;s pages</source>
        <translation>Seiten des Berichts</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>Compute result</source>
        <translation>Ergebnis berechnen</translation>
    </message>
    <message>
        <source>%1: the model learned from no real patient</source>
        <translation>%1: Das Modell hat von keinem echten Patienten gelernt</translation>
    </message>
    <message>
        <source>Visit details</source>
        <translation>Termindetails</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>Bericht exportieren…</translation>
    </message>
    <message>
        <source>No result for this visit yet</source>
        <translation>Noch kein Ergebnis für diesen Termin</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Vorschau…</translation>
    </message>
    <message>
        <source>This visit has no recordings. Choose Add recordings, or another visit.</source>
        <translation>Dieser Termin hat keine Aufzeichnungen. Wählen Sie „Daten hinzufügen“ oder einen anderen Termin.</translation>
    </message>
    <message>
        <source>Train an %1 model or load a model file on the Models page. The recordings and the report are there without one.</source>
        <translation>Trainieren Sie auf der Seite „Modelle“ ein %1-Modell oder laden Sie dort eine Modelldatei. Aufzeichnungen und Bericht sind auch ohne Modell verfügbar.</translation>
    </message>
    <message>
        <source>Choose a model above, then Compute result.</source>
        <translation>Wählen Sie oben ein Modell und dann „Ergebnis berechnen“.</translation>
    </message>
    <message>
        <source>The result is stored.</source>
        <translation>Das Ergebnis ist gespeichert.</translation>
    </message>
    <message>
        <source>%1: give a number from %2 to %3, or leave it empty.</source>
        <translation>%1: Geben Sie eine Zahl von %2 bis %3 an oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1 bei %2 Hz</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Side of the tinnitus</source>
        <translation>Seite des Tinnitus</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Therapy</source>
        <translation>Therapie</translation>
    </message>
    <message>
        <source>Delete visit…</source>
        <translation>Termin löschen…</translation>
    </message>
    <message>
        <source>Tinnitus &amp;side</source>
        <translation>Tinnitus&amp;seite</translation>
    </message>
    <message>
        <source>&amp;Pitch (Hz)</source>
        <translation>Ton&amp;höhe (Hz)</translation>
    </message>
    <message>
        <source>T&amp;HI (0 to 100)</source>
        <translation>TH&amp;I (0 bis 100)</translation>
    </message>
    <message>
        <source>&amp;Annoyance (0 to 10)</source>
        <translation>&amp;Belastung (0 bis 10)</translation>
    </message>
    <message>
        <source>Audiogram (dB HL)</source>
        <translation>Audiogramm (dB HL)</translation>
    </message>
    <message>
        <source>&amp;Therapy</source>
        <translation>&amp;Therapie</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notizen</translation>
    </message>
    <message>
        <source>New visit</source>
        <translation>Neuer Termin</translation>
    </message>
    <message>
        <source>Delete the visit of %1?</source>
        <translation>Den Termin vom %1 löschen?</translation>
    </message>
    <message>
        <source>Its details and conclusion go too.</source>
        <translation>Seine Details und die Beurteilung werden mit gelöscht.</translation>
    </message>
    <message>
        <source>Delete visit</source>
        <translation>Termin löschen</translation>
    </message>
    <message>
        <source>Zoom and export</source>
        <translation>Zoom und Export</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Grafik</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Grafik exportieren</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>Als %1 exportieren…</translation>
    </message>
    <message>
        <source> at %1, %2</source>
        <translation> bei %1, %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (set by the clinician)</source>
        <translation>Schwelle %1: %2 (vom Befunder festgelegt)</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (proposed)</source>
        <translation>Schwelle %1: %2 (Vorschlag)</translation>
    </message>
    <message>
        <source>Waves and thresholds</source>
        <translation>Wellen und Schwellen</translation>
    </message>
    <message>
        <source>Replicates are drawn faint behind their mean. Hollow marks are automatic.</source>
        <translation>Wiederholungen sind blass hinter ihrem Mittel gezeichnet. Hohle Marken wurden automatisch gesetzt.</translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation>Bedingungen: %1</translation>
    </message>
    <message>
        <source>Annoy.</source>
        <translation>Belast.</translation>
    </message>
    <message>
        <source>ABR thresholds</source>
        <translation>ABR-Schwellen</translation>
    </message>
    <message>
        <source>Model output</source>
        <translation>Modellausgabe</translation>
    </message>
    <message>
        <source>There is no earlier visit.</source>
        <translation>Es gibt keinen früheren Termin.</translation>
    </message>
    <message>
        <source>EEG: %1</source>
        <translation>EEG: %1</translation>
    </message>
    <message>
        <source>It could not be analysed. %1</source>
        <translation>Es konnte nicht analysiert werden. %1</translation>
    </message>
    <message>
        <source>About the model %1</source>
        <translation>Über das Modell %1</translation>
    </message>
    <message>
        <source>Model output for the %1</source>
        <translation>Modellausgabe für %1</translation>
    </message>
    <message>
        <source>No model has been applied to this visit.</source>
        <translation>Auf diesen Termin wurde kein Modell angewendet.</translation>
    </message>
    <message>
        <source>The printer does not take the page.</source>
        <translation>Der Drucker nimmt die Seite nicht an.</translation>
    </message>
    <message>
        <source>Check it, or export a PDF.</source>
        <translation>Prüfen Sie ihn oder exportieren Sie ein PDF.</translation>
    </message>
    <message>
        <source>Version %1.</source>
        <translation>Version %1.</translation>
    </message>
    <message>
        <source>Auditory brainstem response</source>
        <translation>Hirnstammaudiometrie (ABR)</translation>
    </message>
    <message>
        <source>Electroencephalogram</source>
        <translation>Elektroenzephalogramm</translation>
    </message>
    <message>
        <source>Auditory brainstem response and EEG</source>
        <translation>Hirnstammaudiometrie und EEG</translation>
    </message>
    <message>
        <source>%1, visit of %2</source>
        <translation>%1, Termin vom %2</translation>
    </message>
    <message>
        <source>%1: this is no real patient</source>
        <translation>%1: Dies ist kein echter Patient</translation>
    </message>
    <message>
        <source>Report made on %1</source>
        <translation>Bericht erstellt am %1</translation>
    </message>
    <message>
        <source>Age and sex</source>
        <translation>Alter, Geschlecht</translation>
    </message>
    <message>
        <source>Written on %1.</source>
        <translation>Verfasst am %1.</translation>
    </message>
    <message>
        <source>Clinician</source>
        <translation>Befundet von</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Aufzeichnung %1</translation>
    </message>
    <message>
        <source>Study: %1</source>
        <translation>Studie: %1</translation>
    </message>
    <message>
        <source>%1: these figures support no claim of accuracy</source>
        <translation>%1: Diese Zahlen erlauben keine Aussage zur Genauigkeit</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Follow the des&amp;ktop</source>
        <translation>&amp;Wie das System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Out of reach</source>
        <translation>Nicht erreichbar</translation>
    </message>
    <message>
        <source>Daily backups to keep</source>
        <translation>Anzahl täglicher Sicherungen</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>&amp;Sichern…</translation>
    </message>
    <message>
        <source>Backups and &amp;restore…</source>
        <translation>Sicherungen und &amp;Wiederherstellung…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Daily backup</source>
        <translation>Tägliche Sicherung</translation>
    </message>
    <message>
        <source>The daily backup has been made.</source>
        <translation>Die tägliche Sicherung wurde erstellt.</translation>
    </message>
    <message>
        <source>Restore another file…</source>
        <translation>Andere Datei wiederherstellen…</translation>
    </message>
    <message>
        <source>Daily backups are kept in %1. They are on the same disk as the database, so back up to another one too.</source>
        <translation>Die täglichen Sicherungen liegen in %1. Sie befinden sich auf demselben Datenträger wie die Datenbank; sichern Sie daher auch auf einen anderen.</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>A job is still running. Wait for it, or cancel it.</source>
        <translation>Ein Vorgang läuft noch. Warten Sie ihn ab oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>Go back to %1?</source>
        <translation>Zu %1 zurückkehren?</translation>
    </message>
    <message>
        <source>All that was added since leaves the database, and patients who were deleted since come back. The present state is backed up first.</source>
        <translation>Alles seither Hinzugefügte wird aus der Datenbank entfernt, und seither gelöschte Patienten kehren zurück. Der jetzige Stand wird zuvor gesichert.</translation>
    </message>
    <message>
        <source>This is no picture that can be read (%1).</source>
        <translation>Dies ist kein lesbares Bild (%1).</translation>
    </message>
    <message>
        <source>Save the logo as PNG or JPEG.</source>
        <translation>Speichern Sie das Logo als PNG oder JPEG.</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Klinik</translation>
    </message>
    <message>
        <source>Printed at the top of every report</source>
        <translation>Steht im Kopf jedes Berichts</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>&amp;Clinic</source>
        <translation>&amp;Klinik</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Report settings</source>
        <translation>Berichtseinstellungen</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Find patient</source>
        <translation>Patient s&amp;uchen</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>&amp;Aktualisieren</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Patients</source>
        <translation>&amp;Patienten</translation>
    </message>
    <message>
        <source>&amp;Models</source>
        <translation>&amp;Modelle</translation>
    </message>
    <message>
        <source>F&amp;eatures</source>
        <translation>M&amp;erkmale</translation>
    </message>
    <message>
        <source>&amp;Studies</source>
        <translation>&amp;Studien</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>Dateien &amp;importieren…</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>&amp;Ordner importieren…</translation>
    </message>
    <message>
        <source>&amp;Add patient…</source>
        <translation>Patient &amp;anlegen…</translation>
    </message>
    <message>
        <source>&amp;Load a model file…</source>
        <translation>&amp;Modelldatei laden…</translation>
    </message>
    <message>
        <source>Report &amp;settings…</source>
        <translation>Be&amp;richtseinstellungen…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;About Aurium</source>
        <translation>Über &amp;Aurium</translation>
    </message>
    <message>
        <source>About Aurium</source>
        <translation>Über Aurium</translation>
    </message>
    <message>
        <source>Aurium %1, free software under the GNU GPL, version 3 or later.</source>
        <translation>Aurium %1, freie Software unter der GNU GPL, Version 3 oder neuer.</translation>
    </message>
    <message>
        <source>Database: %1</source>
        <translation>Datenbank: %1</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>A job or a dialog is open, so the language changes at the next start.</source>
        <translation>Ein Vorgang läuft oder ein Dialog ist geöffnet, daher wechselt die Sprache beim nächsten Start.</translation>
    </message>
    <message>
        <source>A job is still running. Quit all the same?</source>
        <translation>Ein Vorgang läuft noch. Trotzdem beenden?</translation>
    </message>
    <message>
        <source>It will be cancelled, and nothing of it is stored.</source>
        <translation>Er wird abgebrochen, und nichts davon wird gespeichert.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Das Handbuch liegt auf Englisch vor.</translation>
    </message>
    <message>
        <source>%1 is missing. Install Aurium again.</source>
        <translation>%1 fehlt. Installieren Sie Aurium neu.</translation>
    </message>
    <message>
        <source>Submit to Slurm</source>
        <translation>An Slurm senden</translation>
    </message>
    <message>
        <source>Show finished</source>
        <translation>Fertige zeigen</translation>
    </message>
    <message>
        <source>Part of the study</source>
        <translation>Teil der Studie</translation>
    </message>
    <message>
        <source>The cells&apos; results</source>
        <translation>Ergebnisse der Zellen</translation>
    </message>
    <message>
        <source>Heat map of the cells</source>
        <translation>Heatmap der Zellen</translation>
    </message>
    <message>
        <source>ROC curves of the best cells</source>
        <translation>ROC-Kurven der besten Zellen</translation>
    </message>
    <message>
        <source>Needs sbatch on this computer. The cluster gets a pseudonymised copy of the cohort.</source>
        <translation>Erfordert sbatch auf diesem Rechner. Der Cluster erhält eine pseudonymisierte Kopie der Kohorte.</translation>
    </message>
    <message>
        <source>Compare models and settings</source>
        <translation>Modelle und Einstellungen vergleichen</translation>
    </message>
    <message>
        <source>A study compares models on labelled recordings. Import a cohort sheet first.</source>
        <translation>Eine Studie vergleicht Modelle an Aufzeichnungen mit Labels. Importieren Sie zuerst eine Kohortenliste.</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Studie %1</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Show finished gathers its cells.</source>
        <translation>Slurm hat den Job %1 angenommen. Mit „Fertige zeigen“ sammeln Sie seine Zellen ein.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Test on</source>
        <translation>Test an</translation>
    </message>
    <message>
        <source>The study file</source>
        <translation>Die Studiendatei</translation>
    </message>
    <message>
        <source>Check of the study</source>
        <translation>Prüfung der Studie</translation>
    </message>
    <message>
        <source>Folder for the results</source>
        <translation>Ordner für die Ergebnisse</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>Studie öffnen</translation>
    </message>
    <message>
        <source>Studies (*.json);;All files (*)</source>
        <translation>Studien (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Studie speichern</translation>
    </message>
    <message>
        <source>Folds of its own patients</source>
        <translation>Folds der eigenen Patienten</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s). Finished ones are reused, so a study that was stopped goes on.</source>
        <translation>
            <numerusform>%n Zelle. Fertige werden wiederverwendet, sodass eine abgebrochene Studie fortgesetzt wird.</numerusform>
            <numerusform>%n Zellen. Fertige werden wiederverwendet, sodass eine abgebrochene Studie fortgesetzt wird.</numerusform>
        </translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>Divers</translation>
    </message>
    <message>
        <source>Results with no probability (%1) are left out of the figures.</source>
        <translation>Ergebnisse ohne Wahrscheinlichkeit (%1) gehen nicht in die Kennzahlen ein.</translation>
    </message>
    <message>
        <source>Use recordings like the model&apos;s own, with its two labels.</source>
        <translation>Verwenden Sie Aufzeichnungen wie die des Modells, mit seinen beiden Labels.</translation>
    </message>
    <message>
        <source>There is no backup yet. Choose Back up in the File menu to make one now.</source>
        <translation>Es gibt noch keine Sicherung. Wählen Sie im Menü Datei „Sichern“, um jetzt eine anzulegen.</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>a study</comment>
        <translation>Starten</translation>
    </message>
    <message>
        <source>List who changed what, and when</source>
        <translation>Auflisten, wer wann was geändert hat</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Only what concerns this patient</source>
        <translation>Nur was diesen Patienten betrifft</translation>
    </message>
    <message>
        <source>Go on even if that takes signed reports away</source>
        <translation>Auch fortfahren, wenn dabei unterschriebene Berichte entfallen</translation>
    </message>
    <message>
        <source>Add --yes to go on.</source>
        <translation>Fügen Sie --yes hinzu, um fortzufahren.</translation>
    </message>
    <message>
        <source>Fragments of an erased patient may remain in the database file. %1</source>
        <translation>Reste eines gelöschten Patienten können noch in der Datenbankdatei stehen. %1</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>Geben Sie einen Wert an.</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>What levels count from: nHL, eHL, SL, SPL or peSPL</source>
        <translation>Bezug der Pegel: nHL, eHL, SL, SPL oder peSPL</translation>
    </message>
    <message>
        <source>The frequency of a tone burst or a narrow chirp</source>
        <translation>Die Frequenz eines Tonpulses oder Schmalband-Chirps</translation>
    </message>
    <message>
        <source>air, insert, headphone, speaker or bone</source>
        <translation>air, insert, headphone, speaker oder bone</translation>
    </message>
    <message>
        <source>Stimuli a second</source>
        <translation>Reize pro Sekunde</translation>
    </message>
    <message>
        <source>rarefaction, condensation or alternating</source>
        <translation>rarefaction, condensation oder alternating</translation>
    </message>
    <message>
        <source>An ABR&apos;s channel: ipsi, contra or the device&apos;s number</source>
        <translation>Der Kanal einer ABR: ipsi, contra oder die Nummer im Gerät</translation>
    </message>
    <message>
        <source>human or animal</source>
        <translation>human oder animal</translation>
    </message>
    <message>
        <source>Whether the other ear had masking noise</source>
        <translation>Ob das Gegenohr vertäubt war</translation>
    </message>
    <message>
        <source>Whether these are runs with the tube clamped or with no stimulus</source>
        <translation>Ob dies Messungen mit abgeklemmtem Schlauch oder ohne Reiz sind</translation>
    </message>
    <message>
        <source>Turn the recording upside down</source>
        <translation>Das Vorzeichen der Aufzeichnung umkehren</translation>
    </message>
    <message>
        <source>Join traces that differ only in words or settings that are not understood</source>
        <translation>Kurven zusammenführen, die sich nur in unverstandenen Wörtern oder Einstellungen unterscheiden</translation>
    </message>
    <message>
        <source>No patient&apos;s id is stated</source>
        <translation>Keine Patienten-ID angegeben</translation>
    </message>
    <message>
        <source>Patient %1</source>
        <translation>Patient %1</translation>
    </message>
    <message>
        <source>The file holds %1 patients.</source>
        <translation>Die Datei enthält %1 Patienten.</translation>
    </message>
    <message>
        <source>The one patient to read from a file of several</source>
        <translation>Der einzige Patient, der aus einer Datei mit mehreren gelesen wird</translation>
    </message>
    <message>
        <source>Visits to sign</source>
        <translation>Zu unterschreibende Termine</translation>
    </message>
    <message>
        <source>No visit awaits signing</source>
        <translation>Kein Termin wartet auf eine Unterschrift</translation>
    </message>
    <message>
        <source>Only visits that await signing</source>
        <translation>Nur Termine, die auf eine Unterschrift warten</translation>
    </message>
    <message>
        <source>The report has no version %1.</source>
        <translation>Der Bericht hat keine Version %1.</translation>
    </message>
    <message>
        <source>The newest is %1.</source>
        <translation>Die neueste ist %1.</translation>
    </message>
    <message>
        <source>The visit of %1 is not signed.</source>
        <translation>Der Termin vom %1 ist nicht unterschrieben.</translation>
    </message>
    <message>
        <source>Leave out the id, the name, the birth date and text that may hold them</source>
        <translation>ID, Name, Geburtsdatum und Text, der sie enthalten kann, weglassen</translation>
    </message>
    <message>
        <source>Write the stored PDF that was signed</source>
        <translation>Das gespeicherte, unterschriebene PDF schreiben</translation>
    </message>
    <message>
        <source>Which version (default: the newest)</source>
        <translation>Welche Version (Standard: die neueste)</translation>
    </message>
    <message>
        <source>Sign a visit&apos;s report, which is then kept for good</source>
        <translation>Den Bericht eines Termins unterschreiben, der dann dauerhaft erhalten bleibt</translation>
    </message>
    <message>
        <source>Who signs</source>
        <translation>Wer unterschreibt</translation>
    </message>
    <message>
        <source>The conclusion (default: the stored one)</source>
        <translation>Die Beurteilung (Standard: die gespeicherte)</translation>
    </message>
    <message>
        <source>Why a signed visit is amended</source>
        <translation>Warum ein unterschriebener Termin berichtigt wird</translation>
    </message>
    <message>
        <source>With --slurm or --prepare: also write what the codes stand for</source>
        <translation>Mit --slurm oder --prepare: auch schreiben, wofür die Codes stehen</translation>
    </message>
    <message>
        <source>Options for reading and correcting apply to files, not to a stored patient.</source>
        <translation>Optionen zum Lesen und Korrigieren gelten für Dateien, nicht für einen gespeicherten Patienten.</translation>
    </message>
    <message>
        <source>Correct the stored recording with “recording set”.</source>
        <translation>Korrigieren Sie die gespeicherte Aufzeichnung mit „recording set“.</translation>
    </message>
    <message>
        <source>These are not the signed findings, which follow another rule.</source>
        <translation>Dies sind nicht die unterschriebenen Befunde, die einer anderen Regel folgen.</translation>
    </message>
    <message>
        <source>It states another patient than the files before it.</source>
        <translation>Sie nennt einen anderen Patienten als die Dateien davor.</translation>
    </message>
    <message>
        <source>Name the files of one patient. If they are one person&apos;s, import them with --patient.</source>
        <translation>Nennen Sie die Dateien eines Patienten. Gehören sie zu einer Person, importieren Sie sie mit --patient.</translation>
    </message>
    <message>
        <source>How to judge a response (default: as the clinic has chosen)</source>
        <translation>Wie eine Antwort beurteilt wird (Vorgabe: wie von der Klinik gewählt)</translation>
    </message>
    <message>
        <source>air conduction</source>
        <translation>Luftleitung</translation>
    </message>
    <message>
        <source>insert earphones</source>
        <translation>Einsteckhörer</translation>
    </message>
    <message>
        <source>headphones</source>
        <translation>Kopfhörer</translation>
    </message>
    <message>
        <source>loudspeaker</source>
        <translation>Lautsprecher</translation>
    </message>
    <message>
        <source>bone conduction</source>
        <translation>Knochenleitung</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>vertäubt</translation>
    </message>
    <message>
        <source>unmasked</source>
        <translation>unvertäubt</translation>
    </message>
    <message>
        <source>rarefaction</source>
        <translation>Sog</translation>
    </message>
    <message>
        <source>condensation</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>alternating polarity</source>
        <translation>alternierende Polarität</translation>
    </message>
    <message>
        <source>rarefaction and condensation, added</source>
        <translation>Sog und Druck, addiert</translation>
    </message>
    <message>
        <source>human</source>
        <translation>Mensch</translation>
    </message>
    <message>
        <source>animal</source>
        <translation>Tier</translation>
    </message>
    <message>
        <source>%1 dB eHL</source>
        <translation>%1 dB eHL</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>Knochen</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>%1 at %2 dB</source>
        <translation>%1 bei %2 dB</translation>
    </message>
    <message>
        <source>Outside the norms: %1.</source>
        <translation>Außerhalb der Norm: %1.</translation>
    </message>
    <message>
        <source>the unstated rate</source>
        <translation>nicht angegebener Rate</translation>
    </message>
    <message>
        <source>From %1 to %2, wave V at %3 shifts by %4 ms.</source>
        <translation>Von %1 zu %2 verschiebt sich Welle V bei %3 um %4 ms.</translation>
    </message>
    <message>
        <source>V/I ratio %1 at %2.</source>
        <translation>V/I-Verhältnis %1 bei %2.</translation>
    </message>
    <message>
        <source>Wave I grows by %1 nV/dB.</source>
        <translation>Welle I wächst um %1 nV/dB.</translation>
    </message>
    <message>
        <source>The traces look upside down.</source>
        <translation>Die Kurven scheinen auf dem Kopf zu stehen.</translation>
    </message>
    <message>
        <source>There is a cochlear microphonic but no neural response, which suggests auditory neuropathy.</source>
        <translation>Es gibt ein cochleäres Mikrofonpotenzial, aber keine neurale Antwort; das spricht für eine auditorische Neuropathie.</translation>
    </message>
    <message>
        <source>Without masking, the response at %1 may be the other ear&apos;s.</source>
        <translation>Ohne Vertäubung kann die Antwort bei %1 vom Gegenohr stammen.</translation>
    </message>
    <message>
        <source>Without masking, a response by bone may be the other ear&apos;s.</source>
        <translation>Ohne Vertäubung kann eine Antwort über Knochenleitung vom Gegenohr stammen.</translation>
    </message>
    <message>
        <source>Threshold %1.</source>
        <translation>Schwelle %1.</translation>
    </message>
    <message>
        <source>No response at %1</source>
        <translation>Keine Antwort bei %1</translation>
    </message>
    <message>
        <source>Example: BSA 2019, inserts</source>
        <translation>Beispiel: BSA 2019, Einsteckhörer</translation>
    </message>
    <message>
        <source>they are for the ipsilateral channel</source>
        <translation>sie gelten für den ipsilateralen Kanal</translation>
    </message>
    <message>
        <source>they are for %1</source>
        <translation>sie gelten für %1</translation>
    </message>
    <message>
        <source>they are for a rate of %1</source>
        <translation>sie gelten für eine Rate von %1</translation>
    </message>
    <message>
        <source>they are for rates up to %1</source>
        <translation>sie gelten für Raten bis %1</translation>
    </message>
    <message>
        <source>they are for one sex (%1)</source>
        <translation>sie gelten für ein Geschlecht (%1)</translation>
    </message>
    <message>
        <source>they hold up to the age of %1</source>
        <translation>sie gelten bis zum Alter von %1 Jahren</translation>
    </message>
    <message>
        <source>In animals, levels are judged by wave I.</source>
        <translation>Bei Tieren werden die Pegel nach Welle I beurteilt.</translation>
    </message>
    <message>
        <source>Responses are judged by the UK rule: at least 40 nV, and three times the noise.</source>
        <translation>Antworten werden nach der britischen Regel beurteilt: mindestens 40 nV und das Dreifache des Rauschens.</translation>
    </message>
    <message>
        <source>Responses are judged by Aurium&apos;s rule, which weighs replicates, neighbouring levels and noise.</source>
        <translation>Antworten werden nach Auriums Regel beurteilt, die Wiederholungen, Nachbarpegel und Rauschen abwägt.</translation>
    </message>
    <message>
        <source>Go lower: try %1 dB</source>
        <translation>Tiefer gehen: %1 dB versuchen</translation>
    </message>
    <message>
        <source>Go higher: try %1 dB</source>
        <translation>Höher gehen: %1 dB versuchen</translation>
    </message>
    <message>
        <source>Try %1 dB</source>
        <translation>%1 dB versuchen</translation>
    </message>
    <message>
        <source>Repeat %1 dB</source>
        <translation>%1 dB wiederholen</translation>
    </message>
    <message>
        <source>This is a database, a part of one or a backup, and was left as it is.</source>
        <translation>Dies ist eine Datenbank, ein Teil davon oder eine Sicherung und blieb unverändert.</translation>
    </message>
    <message>
        <source>The file ends in the middle of a row, so the traces may be too short.</source>
        <translation>Die Datei endet mitten in einer Zeile, daher können die Kurven zu kurz sein.</translation>
    </message>
    <message>
        <source>Some traces state no id. They were given to the only patient that they fit.</source>
        <translation>Einige Kurven nennen keine ID. Sie wurden dem einzigen Patienten zugeordnet, zu dem sie passen.</translation>
    </message>
    <message>
        <source>The file holds traces of %1 days, which are kept apart.</source>
        <translation>Die Datei enthält Kurven von %1 Tagen, die getrennt bleiben.</translation>
    </message>
    <message>
        <source>The file&apos;s date cannot be read, or can be read in two ways, and was not used.</source>
        <translation>Das Datum der Datei ist unlesbar oder mehrdeutig und wurde nicht verwendet.</translation>
    </message>
    <message>
        <source>Some cells in the column %1 are errors or formulas with no saved result, and were taken as empty.</source>
        <translation>Einige Zellen der Spalte %1 sind Fehler oder Formeln ohne gespeichertes Ergebnis und gelten als leer.</translation>
    </message>
    <message>
        <source>The records state a gain of %1, which was not applied. Compare the amplitudes with those that BioSigRZ shows.</source>
        <translation>Die Datensätze nennen eine Verstärkung von %1, die nicht angewendet wurde. Vergleichen Sie die Amplituden mit denen in BioSigRZ.</translation>
    </message>
    <message>
        <source>The times were moved %1 ms earlier for the insert earphone, to fit the device&apos;s own marks. Compare the latencies with the device&apos;s.</source>
        <translation>Die Zeiten wurden für den Einsteckhörer um %1 ms vorverlegt, damit sie zu den Markierungen des Geräts passen. Vergleichen Sie die Latenzen mit denen des Geräts.</translation>
    </message>
    <message>
        <source>The file does not say when the stimulus came. It was taken to be in the middle of the %1 points, as is usual in SmartEP.</source>
        <translation>Die Datei nennt den Reizzeitpunkt nicht. Er wurde, wie in SmartEP üblich, in der Mitte der %1 Punkte angenommen.</translation>
    </message>
    <message>
        <source>The unit of age in participants.json cannot be read, so the ages were not used.</source>
        <translation>Die Einheit des Alters in participants.json ist nicht lesbar, daher wurden die Altersangaben nicht verwendet.</translation>
    </message>
    <message>
        <source>A silent run is far larger than the run at the highest level. If the levels are a masker&apos;s, no threshold can be read from them.</source>
        <translation>Eine Messung ohne Reiz ist weit größer als die beim höchsten Pegel. Sind es die Pegel eines Maskierers, lässt sich daraus keine Schwelle ablesen.</translation>
    </message>
    <message>
        <source>The JSON file beside the table does not describe %1, so only its title was read.</source>
        <translation>Die JSON-Datei neben der Tabelle beschreibt %1 nicht, daher wurde nur der Titel gelesen.</translation>
    </message>
    <message>
        <source>%1 chirp</source>
        <translation>%1-Chirp</translation>
    </message>
    <message>
        <source>control run</source>
        <translation>Kontrollmessung</translation>
    </message>
    <message>
        <source>turned upside down</source>
        <translation>Vorzeichen umgekehrt</translation>
    </message>
    <message>
        <source>joined despite what is not understood</source>
        <translation>trotz unverstandener Angaben zusammengeführt</translation>
    </message>
    <message>
        <source>no longer %1</source>
        <translation>nicht mehr %1</translation>
    </message>
    <message>
        <source>This is an EEG, so these corrections for an ABR were not applied: %1.</source>
        <translation>Dies ist ein EEG, daher wurden diese Korrekturen für eine ABR nicht angewendet: %1.</translation>
    </message>
    <message>
        <source>The title %1 can be read in more than one way. It was read as: %2.</source>
        <translation>Der Titel %1 ist mehrdeutig. Er wurde so gelesen: %2.</translation>
    </message>
    <message>
        <source>%1 disagrees with the titles of some traces, and was followed.</source>
        <translation>%1 widerspricht den Titeln einiger Kurven und erhielt den Vorrang.</translation>
    </message>
    <message>
        <source>The numbers under %1 are not understood. They look like measurements, so they keep no traces apart.</source>
        <translation>Die Zahlen unter %1 wurden nicht verstanden. Sie sehen wie Messwerte aus und trennen daher keine Kurven.</translation>
    </message>
    <message>
        <source>Empty cells in row %1 were taken as merged with the title to their left.</source>
        <translation>Leere Zellen in Zeile %1 wurden als mit dem Titel links davon verbunden gelesen.</translation>
    </message>
    <message>
        <source>Taken from a line above the table: %1.</source>
        <translation>Aus einer Zeile über der Tabelle übernommen: %1.</translation>
    </message>
    <message>
        <source>Taken from the name of the sheet %1: %2.</source>
        <translation>Aus dem Namen des Blatts %1 übernommen: %2.</translation>
    </message>
    <message>
        <source>The name of the sheet %1 disagrees with some of its titles. The titles were followed.</source>
        <translation>Der Name des Blatts %1 widerspricht einigen seiner Titel. Die Titel erhielten den Vorrang.</translation>
    </message>
    <message>
        <source>%1 is the average of the runs beside it, and was left out, since it is no replicate.</source>
        <translation>%1 ist der Mittelwert der Messungen daneben und wurde ausgelassen, da es keine Wiederholung ist.</translation>
    </message>
    <message>
        <source>The trace %1 is empty, and was left out.</source>
        <translation>Die Kurve %1 ist leer und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The trace %1 is too short to hold a response, and was left out.</source>
        <translation>Die Kurve %1 ist zu kurz für eine Antwort und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The trace %1 ends early, at %2 ms, and was read as far as it goes.</source>
        <translation>Die Kurve %1 endet vorzeitig bei %2 ms und wurde bis dorthin gelesen.</translation>
    </message>
    <message>
        <source>The sample rate that was given (--rate) was not used, because the file has its own times.</source>
        <translation>Die angegebene Abtastrate (--rate) wurde nicht verwendet, weil die Datei eigene Zeiten hat.</translation>
    </message>
    <message>
        <source>The sheet that was named (--sheet) was not looked for, because the file is no workbook.</source>
        <translation>Das genannte Blatt (--sheet) wurde nicht gesucht, weil die Datei keine Arbeitsmappe ist.</translation>
    </message>
    <message>
        <source>The encoding that was given (--encoding) was not used for this file.</source>
        <translation>Die angegebene Kodierung (--encoding) wurde für diese Datei nicht verwendet.</translation>
    </message>
    <message>
        <source>This is an ABR, so the task and the event codes were not applied.</source>
        <translation>Dies ist eine ABR, daher wurden Aufgabe und Ereigniscodes nicht angewendet.</translation>
    </message>
    <message>
        <source>%1 in the sheet’s column %2 is not understood, and keeps these traces apart from others.</source>
        <translation>%1 in der Spalte %2 der Liste wurde nicht verstanden und trennt diese Kurven von anderen.</translation>
    </message>
    <message>
        <source>The column “frequency” was read as that of the ABR’s stimulus. If it is the pitch of the tinnitus, rename it.</source>
        <translation>Die Spalte „frequency“ wurde als Frequenz des ABR-Reizes gelesen. Ist es die Tonhöhe des Tinnitus, benennen Sie sie um.</translation>
    </message>
    <message>
        <source>The column “control” was read as marking runs with no stimulus, which count in nothing. If it marks the control group, rename it.</source>
        <translation>Die Spalte „control“ wurde als Kennzeichen für Messungen ohne Reiz gelesen, die nirgends mitzählen. Kennzeichnet sie die Kontrollgruppe, benennen Sie sie um.</translation>
    </message>
    <message>
        <source>There is no eye or frontal channel by which to identify eye components.</source>
        <translation>Es gibt keinen Augen- oder Frontalkanal, an dem sich Augenkomponenten erkennen ließen.</translation>
    </message>
    <message>
        <source>%1 kHz chirp</source>
        <translation>%1-kHz-Chirp</translation>
    </message>
    <message>
        <source>tone</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>chirp</source>
        <translation>Chirp</translation>
    </message>
    <message>
        <source>ipsilateral</source>
        <translation>ipsilateral</translation>
    </message>
    <message>
        <source>contralateral</source>
        <translation>kontralateral</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>filter %1–%2 Hz</source>
        <translation>Filter %1–%2 Hz</translation>
    </message>
    <message>
        <source>filter from %1 Hz</source>
        <translation>Filter ab %1 Hz</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>the stimulus</source>
        <translation>Reiz</translation>
    </message>
    <message>
        <source>the transducer</source>
        <translation>Wandler</translation>
    </message>
    <message>
        <source>the masking</source>
        <translation>Vertäubung</translation>
    </message>
    <message>
        <source>the rate</source>
        <translation>Reizrate</translation>
    </message>
    <message>
        <source>the channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>the species</source>
        <translation>Spezies</translation>
    </message>
    <message>
        <source>the filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>the level reference</source>
        <translation>Pegelbezug</translation>
    </message>
    <message>
        <source>words of their titles</source>
        <translation>Wörter im Titel</translation>
    </message>
    <message>
        <source>%1 (%2 or %3)</source>
        <translation>%1 (%2 oder %3)</translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, join them (--join).</source>
        <translation>Kurven wurden als eigene Serien getrennt gehalten, weil sie sich unterscheiden: %1. Sind sie gleichartig, führen Sie sie zusammen (--join).</translation>
    </message>
    <message>
        <source>A control run fits no series, and is shown beside none.</source>
        <translation>Ein Kontrolllauf passt zu keiner Serie und wird neben keiner gezeigt.</translation>
    </message>
    <message>
        <source>%1: the traces look upside down, as with swapped leads, and the marks would then be wrong. If so, turn them over (--invert).</source>
        <translation>%1: Die Kurven scheinen auf dem Kopf zu stehen, wie bei vertauschten Elektroden; die Marken wären dann falsch. Drehen Sie sie in diesem Fall um (--invert).</translation>
    </message>
    <message>
        <source>An earlier version of Aurium pooled traces of this visit that were recorded under different conditions. They are now separate series, so earlier reports and results may differ.</source>
        <translation>Eine frühere Version von Aurium hat Kurven dieses Termins zusammengefasst, die unter verschiedenen Bedingungen aufgenommen wurden. Sie sind nun getrennte Serien; frühere Berichte und Ergebnisse können daher abweichen.</translation>
    </message>
    <message numerus="yes">
        <source>%1 Cleared: %n edit(s) that had been made on the pooled traces.</source>
        <translation>
            <numerusform>%1 Entfernt: %n Änderung an den zusammengefassten Kurven.</numerusform>
            <numerusform>%1 Entfernt: %n Änderungen an den zusammengefassten Kurven.</numerusform>
        </translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, state that condition for all of them.</source>
        <translation>Kurven wurden als eigene Serien getrennt gehalten, weil sie sich unterscheiden: %1. Sind sie gleichartig, geben Sie diese Bedingung für alle an.</translation>
    </message>
    <message>
        <source>Values that are not numbers (%1) were replaced by the previous value.</source>
        <translation>Werte, die keine Zahlen sind (%1), wurden durch den vorherigen Wert ersetzt.</translation>
    </message>
    <message>
        <source>The kind %1 does not use the setting %2.</source>
        <translation>Die Modellart %1 verwendet die Einstellung %2 nicht.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trace(s) of control runs, other channels or the other conduction.</source>
        <translation>
            <numerusform>Ausgelassen: %n Kurve aus Kontrollläufen, anderen Kanälen oder dem anderen Leitungsweg.</numerusform>
            <numerusform>Ausgelassen: %n Kurven aus Kontrollläufen, anderen Kanälen oder dem anderen Leitungsweg.</numerusform>
        </translation>
    </message>
    <message>
        <source>The test cohort was recorded under conditions that the training cohort lacks: %1.</source>
        <translation>Die Testkohorte wurde unter Bedingungen aufgenommen, die in der Trainingskohorte fehlen: %1.</translation>
    </message>
    <message>
        <source>Corrected after the import: %1.</source>
        <translation>Nach dem Import korrigiert: %1.</translation>
    </message>
    <message>
        <source>Corrected after the import for %1: %2.</source>
        <translation>Nach dem Import für %1 korrigiert: %2.</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1; oder %2</translation>
    </message>
    <message>
        <source>The conditions (%1) are not those that the model was trained on (%2).</source>
        <translation>Die Bedingungen (%1) sind nicht die, mit denen das Modell trainiert wurde (%2).</translation>
    </message>
    <message>
        <source>This ear has only control runs, or traces by a channel or conduction that the model does not read.</source>
        <translation>Dieses Ohr hat nur Kontrollläufe oder Kurven eines Kanals oder Leitungswegs, den das Modell nicht liest.</translation>
    </message>
    <message>
        <source>Left out as recorded under other conditions: %1.</source>
        <translation>Ausgelassen, da unter anderen Bedingungen aufgenommen: %1.</translation>
    </message>
    <message>
        <source>%1 is not a span.</source>
        <translation>%1 ist kein Bereich.</translation>
    </message>
    <message>
        <source>%1 is not a frequency band.</source>
        <translation>%1 ist kein Frequenzband.</translation>
    </message>
    <message>
        <source>Aurium cannot resample to %1 Hz.</source>
        <translation>%1 Hz ist keine gültige Rate für die Neuabtastung.</translation>
    </message>
    <message>
        <source>This description of the traces is damaged.</source>
        <translation>Diese Beschreibung der Kurven ist beschädigt.</translation>
    </message>
    <message>
        <source>Export the cohort again, or remove this file to read the table alone.</source>
        <translation>Exportieren Sie die Kohorte erneut, oder entfernen Sie diese Datei, um nur die Tabelle zu lesen.</translation>
    </message>
    <message>
        <source>No ABR traces were found: this is not an ABR table, a cohort sheet or a device&apos;s export that Aurium reads.</source>
        <translation>Es wurden keine ABR-Kurven gefunden: Dies ist weder eine ABR-Tabelle noch eine Kohortenliste noch ein Geräteexport, den Aurium liest.</translation>
    </message>
    <message>
        <source>Export the waveform with AEP to ASCII again.</source>
        <translation>Exportieren Sie die Kurve erneut mit AEP to ASCII.</translation>
    </message>
    <message>
        <source>There are more values than the header states.</source>
        <translation>Es gibt mehr Werte, als der Kopf angibt.</translation>
    </message>
    <message>
        <source>The row has %1 values, but the header calls for %2.</source>
        <translation>Die Zeile hat %1 Werte, der Kopf verlangt aber %2.</translation>
    </message>
    <message>
        <source>The header lacks a list of 1 to %1 levels.</source>
        <translation>Im Kopf fehlt eine Liste von 1 bis %1 Pegeln.</translation>
    </message>
    <message>
        <source>The row has %1 values, but there are %2 levels.</source>
        <translation>Die Zeile hat %1 Werte, es gibt aber %2 Pegel.</translation>
    </message>
    <message>
        <source>%1 is stated twice, with different values.</source>
        <translation>%1 ist zweimal mit verschiedenen Werten angegeben.</translation>
    </message>
    <message>
        <source>Give each patient and day a sheet of their own, or state them in a column.</source>
        <translation>Geben Sie jedem Patienten und Tag ein eigenes Blatt, oder nennen Sie sie in einer Spalte.</translation>
    </message>
    <message>
        <source>The row names no patient, and the table holds several.</source>
        <translation>Die Zeile nennt keinen Patienten, und die Tabelle enthält mehrere.</translation>
    </message>
    <message>
        <source>Give every row its patient&apos;s id.</source>
        <translation>Geben Sie in jeder Zeile die ID des Patienten an.</translation>
    </message>
    <message>
        <source>The date %1 cannot be read, or can be read in two ways.</source>
        <translation>Das Datum %1 ist unlesbar oder mehrdeutig.</translation>
    </message>
    <message>
        <source>This .arf file is BioSigRP&apos;s, and only BioSigRZ&apos;s can be read.</source>
        <translation>Diese .arf-Datei stammt von BioSigRP; lesbar sind nur die von BioSigRZ.</translation>
    </message>
    <message>
        <source>Export its records as text.</source>
        <translation>Exportieren Sie ihre Datensätze als Text.</translation>
    </message>
    <message>
        <source>The .arf file&apos;s index does not fit its content.</source>
        <translation>Der Index der .arf-Datei passt nicht zu ihrem Inhalt.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Wandler</translation>
    </message>
    <message>
        <source>Stimulus rate</source>
        <translation>Reizrate</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarität</translation>
    </message>
    <message>
        <source>Control run</source>
        <translation>Kontrollmessung</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Spezies</translation>
    </message>
    <message>
        <source>Not understood</source>
        <translation>Nicht verstanden</translation>
    </message>
    <message>
        <source>This MATLAB file is not an EEGLAB dataset, or is damaged: %1 is missing or does not fit.</source>
        <translation>Diese MATLAB-Datei ist kein EEGLAB-Datensatz oder ist beschädigt: %1 fehlt oder passt nicht.</translation>
    </message>
    <message>
        <source>Save each patient&apos;s traces in a file of their own.</source>
        <translation>Speichern Sie die Kurven jedes Patienten in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>Import it, which keeps patients apart, or name one with --subject: %1.</source>
        <translation>Importieren Sie sie, wobei die Patienten getrennt bleiben, oder nennen Sie einen mit --subject: %1.</translation>
    </message>
    <message>
        <source>The file holds more than %L1 patients or visits.</source>
        <translation>Die Datei enthält mehr als %L1 Patienten oder Besuche.</translation>
    </message>
    <message>
        <source>The file states no patient %1.</source>
        <translation>Die Datei nennt keinen Patienten %1.</translation>
    </message>
    <message>
        <source>Leave out --subject.</source>
        <translation>Lassen Sie --subject weg.</translation>
    </message>
    <message>
        <source>Its patients are: %1.</source>
        <translation>Ihre Patienten sind: %1.</translation>
    </message>
    <message>
        <source>The file holds %1 patients, and only one can be read here.</source>
        <translation>Die Datei enthält %1 Patienten, und hier kann nur einer gelesen werden.</translation>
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
        <translation>TDT-BioSig-Text</translation>
    </message>
    <message>
        <source>Bio-logic ASCII</source>
        <translation>Bio-logic ASCII</translation>
    </message>
    <message>
        <source>A formula has no saved result.</source>
        <translation>Eine Formel hat kein gespeichertes Ergebnis.</translation>
    </message>
    <message>
        <source>Open the workbook in a spreadsheet program and save it again.</source>
        <translation>Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>A cell shows the error %1.</source>
        <translation>Eine Zelle zeigt den Fehler %1.</translation>
    </message>
    <message>
        <source>Correct its formula, or type the value.</source>
        <translation>Korrigieren Sie ihre Formel, oder geben Sie den Wert ein.</translation>
    </message>
    <message>
        <source>%1. Needs LibTorch, which this build lacks.</source>
        <translation>%1. Braucht LibTorch, das dieser Version fehlt.</translation>
    </message>
    <message>
        <source>It accepts these words: %1.</source>
        <translation>Zulässig sind diese Wörter: %1.</translation>
    </message>
    <message>
        <source>%1 is not a valid value for the setting %2.</source>
        <translation>%1 ist kein gültiger Wert für die Einstellung %2.</translation>
    </message>
    <message>
        <source>Channels, separated by commas</source>
        <translation>Kanäle, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Traces by air or bone conduction</source>
        <translation>Kurven über Luft- oder Knochenleitung</translation>
    </message>
    <message>
        <source>The cohort has no trace for conduction=%1, beside control runs and other channels.</source>
        <translation>Die Kohorte hat außer Kontrollläufen und anderen Kanälen keine Kurve für conduction=%1.</translation>
    </message>
    <message>
        <source>Set conduction to air, bone or any.</source>
        <translation>Setzen Sie conduction auf air, bone oder any.</translation>
    </message>
    <message>
        <source>No trace for conduction=%1 has the label %2.</source>
        <translation>Keine Kurve für conduction=%1 hat das Label %2.</translation>
    </message>
    <message>
        <source>This kind of model needs LibTorch, and Aurium was built without it.</source>
        <translation>Diese Modellart braucht LibTorch, und Aurium wurde ohne LibTorch erstellt.</translation>
    </message>
    <message>
        <source>Use another kind, such as auto, or a build with LibTorch.</source>
        <translation>Verwenden Sie eine andere Art, etwa auto, oder eine Version mit LibTorch.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>birth date</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>id in the file</source>
        <translation>ID in der Datei</translation>
    </message>
    <message>
        <source>%1 is not a valid fold scheme.</source>
        <translation>Mit %1 lassen sich keine Folds bilden.</translation>
    </message>
    <message>
        <source>There is no recording %1.</source>
        <translation>Es gibt keine Aufzeichnung %1.</translation>
    </message>
    <message>
        <source>Look it up in the list of the patient&apos;s recordings.</source>
        <translation>Sehen Sie in der Liste der Aufzeichnungen des Patienten nach.</translation>
    </message>
    <message>
        <source>The database was restored during the import. Nothing was stored.</source>
        <translation>Die Datenbank wurde während des Imports wiederhergestellt. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>The signed report is missing, or is not what was signed.</source>
        <translation>Der unterschriebene Bericht fehlt oder ist nicht der, der unterschrieben wurde.</translation>
    </message>
    <message>
        <source>%1, visit of %2, version %3, signed by %4</source>
        <translation>%1, Termin vom %2, Version %3, unterschrieben von %4</translation>
    </message>
    <message>
        <source>The backup lacks these signed reports, so restoring it takes them away:</source>
        <translation>Der Sicherung fehlen diese unterschriebenen Berichte; beim Wiederherstellen entfallen sie:</translation>
    </message>
    <message>
        <source>Not signed. Its report is a draft.</source>
        <translation>Nicht unterschrieben. Der Bericht ist ein Entwurf.</translation>
    </message>
    <message>
        <source>Changed since, and awaiting an amendment: %1.</source>
        <translation>Seither geändert, Berichtigung steht aus: %1.</translation>
    </message>
    <message>
        <source>Signed by %1 on %2.</source>
        <translation>Unterschrieben von %1 am %2.</translation>
    </message>
    <message>
        <source>Version %1, signed by %2 on %3.</source>
        <translation>Version %1, unterschrieben von %2 am %3.</translation>
    </message>
    <message>
        <source>The visit has been deleted or merged meanwhile.</source>
        <translation>Der Termin wurde inzwischen gelöscht oder zusammengeführt.</translation>
    </message>
    <message>
        <source>Open the patient again.</source>
        <translation>Öffnen Sie den Patienten erneut.</translation>
    </message>
    <message>
        <source>the patient&apos;s details</source>
        <translation>die Angaben zum Patienten</translation>
    </message>
    <message>
        <source>the visit&apos;s date</source>
        <translation>das Datum des Termins</translation>
    </message>
    <message>
        <source>the visit&apos;s details</source>
        <translation>die Angaben zum Termin</translation>
    </message>
    <message>
        <source>the recordings</source>
        <translation>die Aufzeichnungen</translation>
    </message>
    <message>
        <source>the EEG&apos;s settings</source>
        <translation>die EEG-Einstellungen</translation>
    </message>
    <message>
        <source>the review of the ABR</source>
        <translation>die Auswertung der ABR</translation>
    </message>
    <message>
        <source>the models&apos; results</source>
        <translation>die Ergebnisse der Modelle</translation>
    </message>
    <message>
        <source>the conclusion</source>
        <translation>die Beurteilung</translation>
    </message>
    <message>
        <source>This was changed elsewhere in the meantime, so your change was not stored.</source>
        <translation>Dies wurde inzwischen an anderer Stelle geändert, daher wurde Ihre Änderung nicht gespeichert.</translation>
    </message>
    <message>
        <source>Look at it again, and repeat your change if it is still needed.</source>
        <translation>Sehen Sie es sich erneut an, und wiederholen Sie Ihre Änderung, falls sie noch nötig ist.</translation>
    </message>
    <message>
        <source>The visit is no longer there: it was merged, deleted or taken away by a restore.</source>
        <translation>Der Termin ist nicht mehr vorhanden: Er wurde zusammengeführt, gelöscht oder durch eine Wiederherstellung entfernt.</translation>
    </message>
    <message>
        <source>This visit has a signed report, which is kept for good.</source>
        <translation>Zu diesem Termin gibt es einen unterschriebenen Bericht, der dauerhaft erhalten bleibt.</translation>
    </message>
    <message>
        <source>Correct the visit, and sign an amendment that says why.</source>
        <translation>Korrigieren Sie den Termin und unterschreiben Sie eine Berichtigung mit Begründung.</translation>
    </message>
    <message>
        <source>Correct that, or copy the study&apos;s folder to the cluster and submit the script there.</source>
        <translation>Beheben Sie das, oder kopieren Sie den Studienordner auf den Cluster und reichen Sie das Skript dort ein.</translation>
    </message>
    <message>
        <source>This is not a plan with a task %1.</source>
        <translation>Dies ist kein Plan mit einem Task %1.</translation>
    </message>
    <message>
        <source>★ %1 is the best of %2 cells. The best of a grid is optimistic: on new patients, expect less.</source>
        <translation>★ %1 ist die beste von %2 Zellen. Die Auswahl aus einem Raster schönt das Ergebnis: Erwarten Sie bei neuen Patienten weniger.</translation>
    </message>
    <message numerus="yes">
        <source>Codes stand for %n text(s) that might name somebody. Only the key file, if you ask for one, says what they were.</source>
        <translation>
            <numerusform>Ein Code steht für %n Text, der jemanden nennen könnte. Nur die Schlüsseldatei, falls Sie eine anfordern, enthält den Wortlaut.</numerusform>
            <numerusform>Codes stehen für %n Texte, die jemanden nennen könnten. Nur die Schlüsseldatei, falls Sie eine anfordern, enthält den Wortlaut.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fragments may remain in the database file until Aurium next opens it and can write it anew. %1</source>
        <translation>Reste können in der Datenbankdatei bleiben, bis Aurium sie wieder öffnet und neu schreiben kann. %1</translation>
    </message>
    <message>
        <source>These models have learned from the patient or name them, and may hold their signals: %1.</source>
        <translation>Diese Modelle haben von dem Patienten gelernt oder nennen ihn und können seine Signale enthalten: %1.</translation>
    </message>
    <message>
        <source>A cohort that was named after the patient is now called %1.</source>
        <translation>Eine nach dem Patienten benannte Kohorte heißt jetzt %1.</translation>
    </message>
    <message>
        <source>%1 is not understood as %2.</source>
        <translation>%1 wurde als %2 nicht verstanden.</translation>
    </message>
    <message>
        <source>Use a value such as: %1.</source>
        <translation>Verwenden Sie einen Wert wie: %1.</translation>
    </message>
    <message>
        <source>%1: This may be someone other than the patient %2. What differs: %3.</source>
        <translation>%1: Dies ist möglicherweise jemand anderes als der Patient %2. Abweichend: %3.</translation>
    </message>
    <message>
        <source>Check that this is the patient %1. What differs from their other recordings: %2.</source>
        <translation>Prüfen Sie, ob dies der Patient %1 ist. Abweichend von seinen anderen Aufzeichnungen: %2.</translation>
    </message>
    <message>
        <source>Give each person an id of their own (--patient, --patient-from). If it is one person, correct the details, or import under a new id and merge the two records.</source>
        <translation>Geben Sie jeder Person eine eigene ID (--patient, --patient-from). Ist es dieselbe Person, korrigieren Sie die Angaben, oder importieren Sie unter einer neuen ID und führen Sie beide Akten zusammen.</translation>
    </message>
    <message>
        <source>It is stored with other conditions, which were kept. Correct them in the visit&apos;s Recordings tab, or with: recording set %1</source>
        <translation>Es ist mit anderen Bedingungen gespeichert, die beibehalten wurden. Korrigieren Sie sie im Reiter Aufzeichnungen des Termins oder mit: recording set %1</translation>
    </message>
    <message>
        <source>It is in the visit of %1. Move it in that visit&apos;s Recordings tab, or with: recording move %2 --date %3</source>
        <translation>Es gehört zum Termin vom %1. Verschieben Sie es im Reiter Aufzeichnungen dieses Termins oder mit: recording move %2 --date %3</translation>
    </message>
    <message>
        <source>The recording says that it is of someone other than %1. What differs: %2.</source>
        <translation>Laut Aufzeichnung stammt sie von jemand anderem als %1. Abweichend: %2.</translation>
    </message>
    <message>
        <source>If it is one person, correct the details, or move it to a new id and merge the two records.</source>
        <translation>Ist es dieselbe Person, korrigieren Sie die Angaben, oder verschieben Sie sie zu einer neuen ID und führen Sie beide Akten zusammen.</translation>
    </message>
    <message>
        <source>The patient %1 has this signal already.</source>
        <translation>Der Patient %1 hat dieses Signal bereits.</translation>
    </message>
    <message>
        <source>Delete this recording instead.</source>
        <translation>Löschen Sie stattdessen diese Aufzeichnung.</translation>
    </message>
    <message numerus="yes">
        <source>%n edit(s) of marks or thresholds no longer applied, and went back to automatic.</source>
        <translation>
            <numerusform>%n Änderung an Markierungen oder Schwellen galt nicht mehr und wurde auf automatisch zurückgesetzt.</numerusform>
            <numerusform>%n Änderungen an Markierungen oder Schwellen galten nicht mehr und wurden auf automatisch zurückgesetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model&apos;s result rested on this recording. Compute it again.</source>
        <translation>Das Ergebnis eines Modells beruhte auf dieser Aufzeichnung. Berechnen Sie es erneut.</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>Anonym</translation>
    </message>
    <message>
        <source>[left out, since it may name the patient]</source>
        <translation>[weggelassen, da es den Patienten nennen könnte]</translation>
    </message>
    <message>
        <source>Aurium&apos;s analysis of an EEG has changed since. The signed figures are those in the signed PDF.</source>
        <translation>Die EEG-Analyse von Aurium hat sich seither geändert. Die unterschriebenen Werte stehen im unterschriebenen PDF.</translation>
    </message>
    <message>
        <source>A report is signed with the clinician&apos;s name.</source>
        <translation>Ein Bericht wird mit dem Namen der befundenden Person unterschrieben.</translation>
    </message>
    <message>
        <source>Give the name.</source>
        <translation>Geben Sie den Namen an.</translation>
    </message>
    <message>
        <source>The visit is signed already.</source>
        <translation>Der Termin ist bereits unterschrieben.</translation>
    </message>
    <message>
        <source>To sign an amendment, give its reason (--reason).</source>
        <translation>Geben Sie für eine Berichtigung den Grund an (--reason).</translation>
    </message>
    <message>
        <source>The visit is not signed, so there is nothing to amend.</source>
        <translation>Der Termin ist nicht unterschrieben, also gibt es nichts zu berichtigen.</translation>
    </message>
    <message>
        <source>Sign it without a reason, or name another visit.</source>
        <translation>Unterschreiben Sie ohne Grund, oder nennen Sie einen anderen Termin.</translation>
    </message>
    <message>
        <source>Nothing was signed, because this has changed meanwhile: %1.</source>
        <translation>Nichts wurde unterschrieben, denn inzwischen hat sich geändert: %1.</translation>
    </message>
    <message>
        <source>Look at the visit again, then sign it.</source>
        <translation>Sehen Sie sich den Termin noch einmal an und unterschreiben Sie dann.</translation>
    </message>
    <message>
        <source>Somebody else has signed this visit meanwhile.</source>
        <translation>Inzwischen hat jemand anderes diesen Termin unterschrieben.</translation>
    </message>
    <message>
        <source>Sign it first, or leave out --signed for a draft.</source>
        <translation>Unterschreiben Sie zuerst, oder lassen Sie --signed für einen Entwurf weg.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Pure-tone audiogram</source>
        <translation>Tonaudiogramm</translation>
    </message>
    <message>
        <source>Corrections to dB eHL…</source>
        <translation>Korrekturen zu dB eHL…</translation>
    </message>
    <message>
        <source>dB eHL is by the table %1.</source>
        <translation>dB eHL nach der Tabelle %1.</translation>
    </message>
    <message>
        <source>Enter the pure-tone audiogram under Details to see it here.</source>
        <translation>Geben Sie das Tonaudiogramm unter Details ein, um es hier zu sehen.</translation>
    </message>
    <message>
        <source>Fill in the example</source>
        <translation>Beispiel eintragen</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>Each number of dB is subtracted from thresholds that are stated in dB nHL, for all patients. The example&apos;s figures are second-hand: check them against your programme&apos;s.</source>
        <translation>Jeder dB-Wert wird bei allen Patienten von Schwellen abgezogen, die in dB nHL angegeben sind. Die Werte des Beispiels stammen aus zweiter Hand: Prüfen Sie sie gegen die Ihres Programms.</translation>
    </message>
    <message>
        <source>%1 is no correction.</source>
        <translation>%1 ist keine Korrektur.</translation>
    </message>
    <message>
        <source>Give a number of dB, or leave the cell empty.</source>
        <translation>Geben Sie einen dB-Wert an, oder lassen Sie die Zelle leer.</translation>
    </message>
    <message>
        <source>Estimate hearing levels</source>
        <translation>Hörpegel schätzen</translation>
    </message>
    <message>
        <source>Earphones</source>
        <translation>Hörer</translation>
    </message>
    <message>
        <source>Corrections in dB</source>
        <translation>Korrekturen in dB</translation>
    </message>
    <message>
        <source>Corrections to dB eHL</source>
        <translation>Korrekturen zu dB eHL</translation>
    </message>
    <message>
        <source>Accept the suggestion</source>
        <translation>Vorschlag annehmen</translation>
    </message>
    <message>
        <source>Adopt the device&apos;s marks</source>
        <translation>Marken des Geräts übernehmen</translation>
    </message>
    <message>
        <source>Drag a mark, or use the keys:
1 to 5: wave · T: trough · ↑ ↓: level
← →: next peak, with Shift a nudge
Del: no wave · A: automatic · S: accept</source>
        <translation>Marke ziehen oder Tasten verwenden:
1 bis 5: Welle · T: Tal · ↑ ↓: Pegel
← →: nächster Gipfel, mit Umschalt fein
Entf: keine · A: automatisch · S: annehmen</translation>
    </message>
    <message>
        <source>confidence %1</source>
        <translation>Sicherheit %1</translation>
    </message>
    <message>
        <source>Growth of wave I, or wave V by rate</source>
        <translation>Wachstum von Welle I oder Welle V nach Reizrate</translation>
    </message>
    <message>
        <source>The rule by which all patients&apos; responses are judged</source>
        <translation>Die Regel, nach der die Antworten aller Patienten beurteilt werden</translation>
    </message>
    <message>
        <source>Aurium&apos;s rule</source>
        <translation>Auriums Regel</translation>
    </message>
    <message>
        <source>UK rule</source>
        <translation>Britische Regel</translation>
    </message>
    <message>
        <source>Choose the rule</source>
        <translation>Regel wählen</translation>
    </message>
    <message>
        <source>any age</source>
        <translation>jedes Alter</translation>
    </message>
    <message>
        <source>up to 30</source>
        <translation>bis 30</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Each cell is a mean and its SD in ms, like 5.47 (0.12). Values more than two SDs from the mean are flagged. Each series gets the saved table that fits it best.</source>
        <translation>Jede Zelle ist ein Mittelwert mit seiner SD in ms, etwa 5,47 (0,12). Werte, die mehr als zwei SD vom Mittel abweichen, werden markiert. Jede Serie erhält die gespeicherte Tabelle, die am besten passt.</translation>
    </message>
    <message>
        <source>Series that they fit get another table, or none.</source>
        <translation>Serien, zu denen sie passen, erhalten eine andere Tabelle oder keine.</translation>
    </message>
    <message>
        <source>Highest age in years</source>
        <translation>Höchstalter in Jahren</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Air or bone</source>
        <translation>Luft- oder Knochenleitung</translation>
    </message>
    <message>
        <source>accept the suggestion</source>
        <translation>Vorschlag annehmen</translation>
    </message>
    <message>
        <source>adopt the device&apos;s marks</source>
        <translation>Marken des Geräts übernehmen</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>Zusammenführen…</translation>
    </message>
    <message>
        <source>Turn over…</source>
        <translation>Umdrehen…</translation>
    </message>
    <message>
        <source>Average these traces as replicates?</source>
        <translation>Diese Kurven als Wiederholungen mitteln?</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Turn this series over?</source>
        <translation>Diese Serie umdrehen?</translation>
    </message>
    <message>
        <source>Turn over</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Minus the baseline</source>
        <translation>Abzüglich Baseline</translation>
    </message>
    <message>
        <source>Hollow dots are this fold&apos;s training patients, and separate too well; trust the filled ones. Point at a dot for its waveform, and click to open the patient. Distances between t-SNE&apos;s clusters mean little.</source>
        <translation>Hohle Punkte stammen von Patienten, von denen dieser Fold gelernt hat, und trennen sich zu gut; verlassen Sie sich auf die gefüllten. Zeigen Sie auf einen Punkt, um sein Signal zu sehen, und klicken Sie, um den Patienten zu öffnen. Abstände zwischen t-SNE-Clustern besagen wenig.</translation>
    </message>
    <message>
        <source>R in red and L in blue. Air: ○ ×, masked △ □. Bone: &lt; &gt;, masked [ ]. An arrow is no response, and a bar the air–bone gap.</source>
        <translation>R in Rot, L in Blau. Luft: ○ ×, vertäubt △ □. Knochen: &lt; &gt;, vertäubt [ ]. Ein Pfeil heißt keine Antwort, ein Balken zeigt die Luft-Knochen-Differenz.</translation>
    </message>
    <message>
        <source>Growth of wave I</source>
        <translation>Wachstum von Welle I</translation>
    </message>
    <message>
        <source>Wave V by rate</source>
        <translation>Welle V nach Reizrate</translation>
    </message>
    <message>
        <source>This needs several folds that test both labels.</source>
        <translation>Dazu sind mehrere Folds nötig, die beide Labels testen.</translation>
    </message>
    <message>
        <source>Difference of the polarities</source>
        <translation>Differenz der Polaritäten</translation>
    </message>
    <message>
        <source>Device&apos;s marks</source>
        <translation>Marken des Geräts</translation>
    </message>
    <message>
        <source>Suggestion, %1</source>
        <translation>Vorschlag, %1</translation>
    </message>
    <message>
        <source>Ctrl</source>
        <extracomment>Short for a control run, on the axis of levels.</extracomment>
        <translation>Ktrl.</translation>
    </message>
    <message>
        <source>no control run</source>
        <translation>keine Kontrollmessung</translation>
    </message>
    <message>
        <source>Which traces to correct</source>
        <translation>Welche Kurven korrigiert werden</translation>
    </message>
    <message>
        <source>All traces</source>
        <translation>Alle Kurven</translation>
    </message>
    <message>
        <source>The condition to set</source>
        <translation>Die festzulegende Bedingung</translation>
    </message>
    <message>
        <source>The value to set</source>
        <translation>Der festzulegende Wert</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>Verschiedene</translation>
    </message>
    <message>
        <source>Turn the traces upside down, as after swapped electrodes</source>
        <translation>Das Vorzeichen der Kurven umkehren, etwa nach vertauschten Elektroden</translation>
    </message>
    <message>
        <source>Chosen traces</source>
        <translation>Gewählte Kurven</translation>
    </message>
    <message numerus="yes">
        <source>%n chosen trace(s)</source>
        <translation>
            <numerusform>%n gewählte Kurve</numerusform>
            <numerusform>%n gewählte Kurven</numerusform>
        </translation>
    </message>
    <message>
        <source>EEG is written as BIDS and ABR as tables, into a new folder. Ids become numbers, dates are shifted, and names, notes and file names are left out. Signals, age and sex stay. Labels, events and other texts become codes unless they are known to be safe.</source>
        <translation>EEG wird als BIDS und ABR als Tabellen in einen neuen Ordner geschrieben. IDs werden zu Nummern, Daten verschoben, Namen, Notizen und Dateinamen weggelassen. Signale, Alter und Geschlecht bleiben. Labels, Ereignisse und andere Texte werden zu Codes, sofern sie nicht als unbedenklich bekannt sind.</translation>
    </message>
    <message>
        <source>Added the patient</source>
        <translation>Patient angelegt</translation>
    </message>
    <message>
        <source>Changed the patient&apos;s details</source>
        <translation>Angaben zum Patienten geändert</translation>
    </message>
    <message>
        <source>Merged another record into this one</source>
        <translation>Andere Akte mit dieser zusammengeführt</translation>
    </message>
    <message>
        <source>Added a visit</source>
        <translation>Termin angelegt</translation>
    </message>
    <message>
        <source>Changed a visit&apos;s details</source>
        <translation>Angaben zu einem Termin geändert</translation>
    </message>
    <message>
        <source>Deleted a visit</source>
        <translation>Termin gelöscht</translation>
    </message>
    <message>
        <source>Changed the EEG&apos;s settings</source>
        <translation>EEG-Einstellungen geändert</translation>
    </message>
    <message>
        <source>Exported a report</source>
        <translation>Bericht exportiert</translation>
    </message>
    <message>
        <source>Printed a report</source>
        <translation>Bericht gedruckt</translation>
    </message>
    <message>
        <source>Signed a report</source>
        <translation>Bericht unterschrieben</translation>
    </message>
    <message>
        <source>Signed an amendment</source>
        <translation>Berichtigung unterschrieben</translation>
    </message>
    <message>
        <source>Exported a signed report</source>
        <translation>Unterschriebenen Bericht exportiert</translation>
    </message>
    <message>
        <source>Imported a recording</source>
        <translation>Aufzeichnung importiert</translation>
    </message>
    <message>
        <source>Labelled a recording</source>
        <translation>Label einer Aufzeichnung gesetzt</translation>
    </message>
    <message>
        <source>Named a recording&apos;s events</source>
        <translation>Ereignisse einer Aufzeichnung benannt</translation>
    </message>
    <message>
        <source>Chose a recording&apos;s ICA components</source>
        <translation>ICA-Komponenten einer Aufzeichnung gewählt</translation>
    </message>
    <message>
        <source>Corrected a recording</source>
        <translation>Aufzeichnung korrigiert</translation>
    </message>
    <message>
        <source>Moved a recording</source>
        <translation>Aufzeichnung verschoben</translation>
    </message>
    <message>
        <source>Deleted a recording</source>
        <translation>Aufzeichnung gelöscht</translation>
    </message>
    <message>
        <source>Edited the review of an ABR</source>
        <translation>Auswertung einer ABR bearbeitet</translation>
    </message>
    <message>
        <source>Computed a model&apos;s result</source>
        <translation>Ergebnis eines Modells berechnet</translation>
    </message>
    <message>
        <source>Wrote a conclusion</source>
        <translation>Beurteilung geschrieben</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>The account is that of the operating system.</source>
        <translation>Das Konto ist das des Betriebssystems.</translation>
    </message>
    <message>
        <source>Audit trail of %1</source>
        <translation>Protokoll von %1</translation>
    </message>
    <message>
        <source>Audit trail…</source>
        <translation>Protokoll…</translation>
    </message>
    <message>
        <source>Awaiting signing</source>
        <translation>Noch zu unterschreiben</translation>
    </message>
    <message>
        <source>Clear the box above the list to see all patients.</source>
        <translation>Entfernen Sie das Häkchen über der Liste, um alle Patienten zu sehen.</translation>
    </message>
    <message>
        <source>Their recordings, labels, results, conclusions and signed reports are erased from the database, and this cannot be undone.</source>
        <translation>Seine Aufzeichnungen, Labels, Ergebnisse, Beurteilungen und unterschriebenen Berichte werden unwiderruflich aus der Datenbank gelöscht.</translation>
    </message>
    <message>
        <source>Without the id, the name and the birth date. What you have typed is printed unless it mentions them, so read it before you share it.</source>
        <translation>Ohne ID, Name und Geburtsdatum. Was Sie geschrieben haben, wird gedruckt, sofern es diese nicht nennt; lesen Sie es daher vor der Weitergabe.</translation>
    </message>
    <message>
        <source>Signed reports</source>
        <translation>Unterschriebene Berichte</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Changed since signing</source>
        <translation>Seit der Unterschrift geändert</translation>
    </message>
    <message>
        <source>Review afresh</source>
        <translation>Neu auswerten</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Unterschreiben…</translation>
    </message>
    <message>
        <source>Signed reports…</source>
        <translation>Unterschriebene Berichte…</translation>
    </message>
    <message>
        <source>A signed visit keeps the marks and norms that it was signed with. Reviewing it afresh uses today&apos;s wave picker and norms, and needs an amendment.</source>
        <translation>Ein unterschriebener Termin behält die Marken und Normwerte, mit denen er unterschrieben wurde. Eine neue Auswertung nutzt die heutige Wellenerkennung und die heutigen Normwerte und erfordert eine Berichtigung.</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>Berichtigen…</translation>
    </message>
    <message>
        <source>Review as signed</source>
        <translation>Wie unterschrieben</translation>
    </message>
    <message>
        <source>Every version is kept as the PDF that was signed.</source>
        <translation>Jede Version bleibt als das unterschriebene PDF erhalten.</translation>
    </message>
    <message>
        <source>No conclusion was written.</source>
        <translation>Es wurde keine Beurteilung geschrieben.</translation>
    </message>
    <message>
        <source>Why the report is amended</source>
        <translation>Warum der Bericht berichtigt wird</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Beurteilung</translation>
    </message>
    <message>
        <source>&amp;Clinician</source>
        <translation>&amp;Befundet von</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Grund</translation>
    </message>
    <message>
        <source>The findings and the PDF are stored for good under your name. A later change needs an amendment, and every version is kept.</source>
        <translation>Die Befunde und das PDF werden dauerhaft unter Ihrem Namen gespeichert. Eine spätere Änderung erfordert eine Berichtigung, und jede Version bleibt erhalten.</translation>
    </message>
    <message>
        <source>Sign an amendment</source>
        <translation>Berichtigung unterschreiben</translation>
    </message>
    <message>
        <source>Sign the report</source>
        <translation>Bericht unterschreiben</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Unterschreiben</translation>
    </message>
    <message>
        <source>kHz</source>
        <translation>kHz</translation>
    </message>
    <message>
        <source>Further series</source>
        <translation>Weitere Serien</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Signed in Aurium as %1</source>
        <translation>In Aurium unterschrieben als %1</translation>
    </message>
    <message>
        <source>See the signed PDF</source>
        <translation>Siehe das unterschriebene PDF</translation>
    </message>
    <message>
        <source>Draft of an amendment: not signed</source>
        <translation>Berichtigungsentwurf: nicht unterschrieben</translation>
    </message>
    <message>
        <source>Draft: not signed</source>
        <translation>Entwurf: nicht unterschrieben</translation>
    </message>
    <message>
        <source>Copy: only the signed PDF counts</source>
        <translation>Kopie: nur das unterschriebene PDF gilt</translation>
    </message>
    <message>
        <source>Amended report, version %1. Reason: %2</source>
        <translation>Berichtigter Bericht, Version %1. Grund: %2</translation>
    </message>
    <message>
        <source>It replaces: %1</source>
        <translation>Er ersetzt: %1</translation>
    </message>
    <message>
        <source>Written by %1 on %2.</source>
        <translation>Geschrieben von %1 am %2.</translation>
    </message>
    <message>
        <source>The files&apos; own names, birth dates and sexes are wrong: do not compare them</source>
        <translation>Namen, Geburtsdaten und Geschlecht in den Dateien sind falsch: nicht vergleichen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Nothing is given to set.</source>
        <translation>Es ist nichts angegeben, das gesetzt werden soll.</translation>
    </message>
    <message>
        <source>Add an option such as --ear left.</source>
        <translation>Fügen Sie eine Option wie --ear left hinzu.</translation>
    </message>
    <message>
        <source>Corrected the recording %1.</source>
        <translation>Die Aufzeichnung %1 wurde korrigiert.</translation>
    </message>
    <message>
        <source>No place is given to move it to.</source>
        <translation>Es ist kein Ziel angegeben.</translation>
    </message>
    <message>
        <source>Add --to, --date or both.</source>
        <translation>Fügen Sie --to, --date oder beides hinzu.</translation>
    </message>
    <message>
        <source>Moved the recording to %1, visit of %2.</source>
        <translation>Die Aufzeichnung wurde zu %1 verschoben, Termin vom %2.</translation>
    </message>
    <message>
        <source>The recording %1 of %2 would be deleted.</source>
        <translation>Die Aufzeichnung %1 von %2 würde gelöscht.</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings, or mend a wrong import</source>
        <translation>Aufzeichnungen eines Patienten auflisten oder einen falschen Import berichtigen</translation>
    </message>
    <message>
        <source>The recording&apos;s key, from recording list</source>
        <translation>Der Schlüssel der Aufzeichnung, aus recording list</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings with their keys and warnings</source>
        <translation>Aufzeichnungen eines Patienten mit Schlüsseln und Warnungen auflisten</translation>
    </message>
    <message>
        <source>Correct a recording&apos;s conditions</source>
        <translation>Die Bedingungen einer Aufzeichnung korrigieren</translation>
    </message>
    <message>
        <source>Move a recording to another patient or visit</source>
        <translation>Eine Aufzeichnung zu einem anderen Patienten oder Termin verschieben</translation>
    </message>
    <message>
        <source>The day of the visit (default: the same)</source>
        <translation>Der Tag des Termins (Vorgabe: derselbe)</translation>
    </message>
    <message>
        <source>Add a patient with that id</source>
        <translation>Einen Patienten mit dieser ID anlegen</translation>
    </message>
    <message>
        <source>Delete a recording; the patient stays</source>
        <translation>Eine Aufzeichnung löschen; der Patient bleibt</translation>
    </message>
    <message>
        <source>%1: The file holds several patients, who cannot all be %2. Give no id, or read one of them (--subject).</source>
        <translation>%1: Die Datei enthält mehrere Patienten, die nicht alle %2 sein können. Geben Sie keine ID an, oder lesen Sie einen von ihnen (--subject).</translation>
    </message>
    <message>
        <source>The file names the patient %1, but was filed under %2.</source>
        <translation>Die Datei nennt den Patienten %1, wurde aber unter %2 abgelegt.</translation>
    </message>
    <message>
        <source>%1: The file holds several days, so its own dates make the visits.</source>
        <translation>%1: Die Datei enthält mehrere Tage, daher bestimmen ihre eigenen Daten die Termine.</translation>
    </message>
    <message>
        <source>This is not saved:</source>
        <translation>Dies ist nicht gespeichert:</translation>
    </message>
    <message>
        <source>The conclusion was changed elsewhere while you typed. That wording was kept, and your new lines were added below it. Read it through.</source>
        <translation>Die Beurteilung wurde an anderer Stelle geändert, während Sie schrieben. Jener Wortlaut blieb erhalten, und Ihre neuen Zeilen wurden darunter angefügt. Lesen Sie sie durch.</translation>
    </message>
    <message>
        <source>To be stored: %1.</source>
        <translation>Wird gespeichert: %1.</translation>
    </message>
    <message>
        <source>A new patient will be added.</source>
        <translation>Ein neuer Patient wird angelegt.</translation>
    </message>
    <message>
        <source>Its marks and labels go with it. Results and the conclusion stay here.</source>
        <translation>Ihre Markierungen und Labels gehen mit. Ergebnisse und Beurteilung bleiben hier.</translation>
    </message>
    <message>
        <source>Move the recording</source>
        <translation>Aufzeichnung verschieben</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>The values are in</source>
        <translation>Einheit der Werte</translation>
    </message>
    <message>
        <source>The task and the events are set in the EEG tab.</source>
        <translation>Aufgabe und Ereignisse werden im Reiter EEG festgelegt.</translation>
    </message>
    <message>
        <source>The stimulus is at (ms)</source>
        <translation>Reiz bei (ms)</translation>
    </message>
    <message>
        <source>Correct the recording</source>
        <translation>Aufzeichnung korrigieren</translation>
    </message>
    <message>
        <source>Delete recording</source>
        <translation>Aufzeichnung löschen</translation>
    </message>
    <message>
        <source>Delete the recording %1?</source>
        <translation>Die Aufzeichnung %1 löschen?</translation>
    </message>
    <message>
        <source>Its marks and labels go too, and this cannot be undone. The patient stays.</source>
        <translation>Ihre Markierungen und Labels werden ebenfalls gelöscht, und das lässt sich nicht rückgängig machen. Der Patient bleibt.</translation>
    </message>
    <message>
        <source>The visit&apos;s recordings</source>
        <translation>Die Aufzeichnungen des Termins</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>No warnings.</source>
        <translation>Keine Warnungen.</translation>
    </message>
    <message>
        <source>What the recording holds</source>
        <translation>Inhalt der Aufzeichnung</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Korrigieren…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Verschieben…</translation>
    </message>
    <message>
        <source>Delete recording…</source>
        <translation>Aufzeichnung löschen…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The report was made, but is incomplete: an EEG could not be analysed.</source>
        <translation>Der Bericht wurde erstellt, ist aber unvollständig: Ein EEG konnte nicht ausgewertet werden.</translation>
    </message>
    <message>
        <source>Change the language</source>
        <translation>Sprache wechseln</translation>
    </message>
    <message>
        <source>Some of your work could not be saved. Go on, and lose it?</source>
        <translation>Ein Teil Ihrer Arbeit konnte nicht gespeichert werden. Fortfahren und ihn verlieren?</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>No species is stated. The waves look like a rodent&apos;s, and are read as an animal&apos;s. If they are a person&apos;s, say so (--species human).</source>
        <translation>Es ist keine Spezies angegeben. Die Wellen sehen aus wie die eines Nagetiers und werden als die eines Tieres gelesen. Stammen sie von einem Menschen, geben Sie das an (--species human).</translation>
    </message>
    <message>
        <source>Check the id, or add --new-patient to make one.</source>
        <translation>Prüfen Sie die ID, oder legen Sie ihn mit --new-patient an.</translation>
    </message>
    <message>
        <source>%1
Noise %2 nV · r %3</source>
        <translation>%1
Rauschen %2 nV · r %3</translation>
    </message>
    <message>
        <source>Only visits from this day</source>
        <translation>Nur Termine ab diesem Tag</translation>
    </message>
    <message>
        <source>Only visits up to this day</source>
        <translation>Nur Termine bis zu diesem Tag</translation>
    </message>
    <message>
        <source>Lowest age</source>
        <translation>Mindestalter</translation>
    </message>
    <message>
        <source>Highest age</source>
        <translation>Höchstalter</translation>
    </message>
    <message>
        <source>Lowest mean threshold up to 8 kHz</source>
        <translation>Niedrigste mittlere Schwelle bis 8 kHz</translation>
    </message>
    <message>
        <source>Highest mean threshold up to 8 kHz</source>
        <translation>Höchste mittlere Schwelle bis 8 kHz</translation>
    </message>
    <message>
        <source>Only visits at this site</source>
        <translation>Nur Termine an diesem Standort</translation>
    </message>
    <message>
        <source>Only this signal</source>
        <translation>Nur dieses Signal</translation>
    </message>
    <message>
        <source>Only traces of this stimulus</source>
        <translation>Nur Kurven mit diesem Reiz</translation>
    </message>
    <message>
        <source>Only these patients</source>
        <translation>Nur diese Patienten</translation>
    </message>
    <message>
        <source>Not these patients</source>
        <translation>Ohne diese Patienten</translation>
    </message>
    <message>
        <source>Only traces at this level</source>
        <translation>Nur Kurven mit diesem Pegel</translation>
    </message>
    <message>
        <source>Take simulated recordings although there are real ones</source>
        <translation>Simulierte Aufzeichnungen nehmen, obwohl es echte gibt</translation>
    </message>
    <message>
        <source>Make a cohort from the records, or look at one</source>
        <translation>Eine Kohorte aus den Akten bilden oder ansehen</translation>
    </message>
    <message>
        <source>Name of the cohort</source>
        <translation>Name der Kohorte</translation>
    </message>
    <message>
        <source>Label stored recordings by their visits&apos; details</source>
        <translation>Gespeicherten Aufzeichnungen Labels nach den Termindetails geben</translation>
    </message>
    <message>
        <source>What makes a recording tinnitus and not control</source>
        <translation>Was eine Aufzeichnung zu tinnitus statt control macht</translation>
    </message>
    <message>
        <source>List the cohorts</source>
        <translation>Die Kohorten auflisten</translation>
    </message>
    <message>
        <source>Show a cohort&apos;s groups and recordings</source>
        <translation>Gruppen und Aufzeichnungen einer Kohorte zeigen</translation>
    </message>
    <message>
        <source>Draw the cohort again from today&apos;s records</source>
        <translation>Die Kohorte aus den heutigen Akten neu bilden</translation>
    </message>
    <message>
        <source>%1 is not a valid prevalence.</source>
        <translation>%1 ist keine gültige Prävalenz.</translation>
    </message>
    <message>
        <source>Give a share between 0 and 1, such as 0.2, or a percentage, such as 20%.</source>
        <translation>Geben Sie einen Anteil zwischen 0 und 1 an, etwa 0.2, oder einen Prozentwert, etwa 20%.</translation>
    </message>
    <message>
        <source>How common the positive label is (default: the clinic&apos;s setting for tinnitus, or 50%)</source>
        <translation>Wie häufig das positive Label ist (Standard: die Einstellung der Klinik für Tinnitus, sonst 50%)</translation>
    </message>
    <message>
        <source>The other label, where a cohort has more than two</source>
        <translation>Das andere Label, wenn eine Kohorte mehr als zwei hat</translation>
    </message>
    <message>
        <source>Where labels are scores, the lowest that is positive</source>
        <translation>Wenn Labels Punktwerte sind: der niedrigste positive</translation>
    </message>
    <message>
        <source>Compare the ABR or EEG measures of a cohort&apos;s two labels</source>
        <translation>Die ABR- oder EEG-Messgrößen der beiden Labels einer Kohorte vergleichen</translation>
    </message>
    <message>
        <source>The ABR&apos;s level (default: the one that most patients have)</source>
        <translation>Der Pegel der ABR (Vorgabe: der, den die meisten Patienten haben)</translation>
    </message>
    <message>
        <source>erp takes either files and their --target, or a patient.</source>
        <translation>erp nimmt entweder Dateien mit ihrem --target oder einen Patienten.</translation>
    </message>
    <message>
        <source>Give FILE... --target CODE, or --patient ID.</source>
        <translation>Geben Sie FILE... --target CODE oder --patient ID an.</translation>
    </message>
    <message>
        <source>The visit of %1 has no such oddball EEG.</source>
        <translation>Der Termin vom %1 hat kein solches Oddball-EEG.</translation>
    </message>
    <message>
        <source>Name another with --visit or --task.</source>
        <translation>Wählen Sie mit --visit oder --task etwas anderes.</translation>
    </message>
    <message>
        <source>Measure N1, P2, the MMN and the P300 of an oddball EEG</source>
        <translation>N1, P2, MMN und P300 eines Oddball-EEG messen</translation>
    </message>
    <message>
        <source>A stored patient is measured with the visit&apos;s own codes and settings.</source>
        <translation>Ein gespeicherter Patient wird mit den Codes und Einstellungen des Termins gemessen.</translation>
    </message>
    <message>
        <source>Draw groups that are matched on any of these</source>
        <translation>Gruppen bilden, die nach diesen Merkmalen gematcht sind</translation>
    </message>
    <message>
        <source>Amplitude %1 (%2)</source>
        <translation>Amplitude %1 (%2)</translation>
    </message>
    <message>
        <source>Latency %1 (%2)</source>
        <translation>Latenz %1 (%2)</translation>
    </message>
    <message>
        <source>ICA lowers the P300 by %1 µV, from %2 to %3 µV: a dropped component is locked to the targets. Unless it is blinks, keep it, or clean without ICA.</source>
        <translation>Die ICA senkt die P300 um %1 µV, von %2 auf %3 µV: Eine entfernte Komponente ist an die Zielreize gekoppelt. Sind es keine Lidschläge, behalten Sie sie oder bereinigen Sie ohne ICA.</translation>
    </message>
    <message numerus="yes">
        <source>Dropped: %n trial(s) in stretches that are marked as bad.</source>
        <translation>
            <numerusform>Verworfen: %n Durchgang in als gestört markierten Abschnitten.</numerusform>
            <numerusform>Verworfen: %n Durchgänge in als gestört markierten Abschnitten.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are %1 targets and only %2 other stimuli, though targets are the rare ones. Check the event codes.</source>
        <translation>Es gibt %1 Zielreize und nur %2 andere Reize, obwohl Zielreize die seltenen sind. Prüfen Sie die Ereigniscodes.</translation>
    </message>
    <message>
        <source>%1 of %2 targets come within %3 ms of another target or a standard. Check the event codes.</source>
        <translation>%1 von %2 Zielreizen liegen höchstens %3 ms neben einem anderen Ziel- oder Standardreiz. Prüfen Sie die Ereigniscodes.</translation>
    </message>
    <message>
        <source>the polarity</source>
        <translation>Polarität</translation>
    </message>
    <message>
        <source>the ear</source>
        <translation>Ohr</translation>
    </message>
    <message>
        <source>the task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>the site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>the date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>the level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>the number of sweeps</source>
        <translation>Zahl der Mittelungen</translation>
    </message>
    <message>
        <source>the device&apos;s other settings</source>
        <translation>sonstige Geräteeinstellungen</translation>
    </message>
    <message>
        <source>the origin of the data</source>
        <translation>Herkunft der Daten</translation>
    </message>
    <message>
        <source>the file format</source>
        <translation>Dateiformat</translation>
    </message>
    <message>
        <source>the duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>the sampling rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>the amplitude scale</source>
        <translation>Amplitudenmaßstab</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>Netzbrummen</translation>
    </message>
    <message>
        <source>mains hum or another slow wave</source>
        <translation>Netzbrummen oder eine andere langsame Welle</translation>
    </message>
    <message>
        <source>hearing</source>
        <translation>Gehör</translation>
    </message>
    <message>
        <source>real recordings</source>
        <translation>echte Aufzeichnungen</translation>
    </message>
    <message>
        <source>simulated recordings</source>
        <translation>simulierte Aufzeichnungen</translation>
    </message>
    <message>
        <source>the year %1</source>
        <translation>Jahr %1</translation>
    </message>
    <message>
        <source>%1 to %2 kHz</source>
        <translation>%1 bis %2 kHz</translation>
    </message>
    <message>
        <source>In %1 some codes come while another is held, as from a button. Each was counted once.</source>
        <translation>In %1 treten manche Codes auf, während ein anderer anliegt, etwa durch eine Taste. Jeder wurde einmal gezählt.</translation>
    </message>
    <message numerus="yes">
        <source>The file marks %n stretch(es) as bad. Trials that touch one are dropped.</source>
        <translation>
            <numerusform>Die Datei markiert %n Abschnitt als gestört. Durchgänge, die ihn berühren, werden verworfen.</numerusform>
            <numerusform>Die Datei markiert %n Abschnitte als gestört. Durchgänge, die einen davon berühren, werden verworfen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 counts or holds a value, and was not taken as EEG.</source>
        <translation>%1 zählt oder hält einen Wert und wurde nicht als EEG übernommen.</translation>
    </message>
    <message>
        <source>Column %1 has no title, and was read as markers.</source>
        <translation>Spalte %1 hat keine Überschrift und wurde als Marker gelesen.</translation>
    </message>
    <message>
        <source>The times rise by 1 and were read as ms. If they count samples, give the sample rate (--rate).</source>
        <translation>Die Zeitangaben steigen um 1 und wurden als ms gelesen. Falls sie Abtastwerte zählen, geben Sie die Abtastrate an (--rate).</translation>
    </message>
    <message>
        <source>The rate was taken as %1 Hz, though the times, if they are in %2, show %3 Hz.</source>
        <translation>Als Abtastrate wurde %1 Hz verwendet, obwohl die Zeitangaben, falls sie in %2 stehen, %3 Hz ergeben.</translation>
    </message>
    <message>
        <source>The heading states %1 Hz, but the times show %2 Hz, which was taken.</source>
        <translation>Der Dateikopf nennt %1 Hz, die Zeitangaben ergeben aber %2 Hz; dieser Wert wurde verwendet.</translation>
    </message>
    <message>
        <source>The clock steps back. That counts as a gap, because samples may have been lost there.</source>
        <translation>Die Uhr springt zurück. Das gilt als Lücke, weil dort Abtastwerte fehlen können.</translation>
    </message>
    <message>
        <source>The file and channels.tsv name the channels differently. They were matched by their order, so %1 is %2.</source>
        <translation>Die Datei und channels.tsv benennen die Kanäle verschieden. Sie wurden nach ihrer Reihenfolge zugeordnet, %1 ist also %2.</translation>
    </message>
    <message>
        <source>channels.tsv lists channels that the file lacks, such as %1. What it says of them was not used.</source>
        <translation>channels.tsv nennt Kanäle, die in der Datei fehlen, etwa %1. Die Angaben dazu wurden nicht verwendet.</translation>
    </message>
    <message>
        <source>The event codes are those of the column %1 in events.tsv.</source>
        <translation>Die Ereigniscodes stammen aus der Spalte %1 in events.tsv.</translation>
    </message>
    <message>
        <source>The numbers in events.tsv mean different things in different files, so the event codes are those of the column %1.</source>
        <translation>Die Nummern in events.tsv bedeuten je nach Datei Verschiedenes, daher stammen die Ereigniscodes aus der Spalte %1.</translation>
    </message>
    <message numerus="yes">
        <source>Left out of the visits&apos; details: %n cell(s) of the column %1, such as %2 in row %3. %4</source>
        <translation>
            <numerusform>Nicht in die Termindetails übernommen: %n Zelle der Spalte %1, %2 in Zeile %3. %4</numerusform>
            <numerusform>Nicht in die Termindetails übernommen: %n Zellen der Spalte %1, etwa %2 in Zeile %3. %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Use none, left, right, both or head.</source>
        <translation>Verwenden Sie none, left, right, both oder head.</translation>
    </message>
    <message>
        <source>Give a THI from 0 to 100.</source>
        <translation>Geben Sie einen THI von 0 bis 100 an.</translation>
    </message>
    <message>
        <source>Give a threshold from -20 to 120 dB HL.</source>
        <translation>Geben Sie eine Schwelle von -20 bis 120 dB HL an.</translation>
    </message>
    <message>
        <source>Aurium&apos;s audiogram has no %1 Hz.</source>
        <translation>Das Audiogramm von Aurium hat keine %1 Hz.</translation>
    </message>
    <message>
        <source>Loss of hearing at %3 tells the labels apart, with an AUC of %1. Median in dB HL: %2.</source>
        <translation>Der Hörverlust bei %3 trennt die Labels mit einer AUC von %1. Median in dB HL: %2.</translation>
    </message>
    <message>
        <source>The date of the recordings tells the labels apart, with an AUC of %1. Median year: %2.</source>
        <translation>Das Datum der Aufzeichnungen trennt die Labels mit einer AUC von %1. Median des Jahres: %2.</translation>
    </message>
    <message>
        <source>The level tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>Der Pegel trennt die Labels mit einer AUC von %1. Median in dB: %2.</translation>
    </message>
    <message>
        <source>The number of sweeps tells the labels apart, with an AUC of %1. Median: %2.</source>
        <translation>Die Zahl der Mittelungen trennt die Labels mit einer AUC von %1. Median: %2.</translation>
    </message>
    <message>
        <source>The device&apos;s other settings, or words in the traces&apos; titles, tell the labels apart, with an AUC of %1.</source>
        <translation>Sonstige Geräteeinstellungen oder Wörter in den Kurventiteln trennen die Labels mit einer AUC von %1.</translation>
    </message>
    <message>
        <source>A difference in %4 tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>Ein Unterschied (%4) trennt die Labels mit einer AUC von %1. Anteil (%3): %2.</translation>
    </message>
    <message>
        <source>This result may reflect something else that told the labels apart in the model&apos;s cohort: %1.</source>
        <translation>Dieses Ergebnis kann etwas anderes widerspiegeln, das in der Kohorte des Modells die Labels trennte: %1.</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything to what is known without it (%1; AUC %2).</source>
        <translation>Es ist nicht belegt, dass das Signal etwas zu dem beiträgt, was ohnehin bekannt ist (%1; AUC %2).</translation>
    </message>
    <message>
        <source>Here “tinnitus” means a THI of %1 or more, and “control” includes milder tinnitus.</source>
        <translation>Hier bedeutet „tinnitus“ einen THI ab %1, und „control“ schließt leichteren Tinnitus ein.</translation>
    </message>
    <message>
        <source>The check against the cohort %1 (AUC %2) had too few patients to count.</source>
        <translation>Die Prüfung an der Kohorte %1 (AUC %2) hatte zu wenige Patienten, um zu zählen.</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: against shuffled labels, p = %1. It takes 0.05 or less, and so at least 19 runs.</source>
        <translation>Das Modell ist nicht nachweislich besser als der Zufall: Gegenüber permutierten Labels ist p = %1. Nötig sind höchstens 0,05 und damit mindestens 19 Läufe.</translation>
    </message>
    <message>
        <source>This ear has no clear response at the levels that the model reads. Response: %1.</source>
        <translation>Dieses Ohr hat bei den Pegeln, die das Modell liest, keine deutliche Antwort. Antwort: %1.</translation>
    </message>
    <message>
        <source>Scored too, but with no clear response: %1 dB.</source>
        <translation>Mitbewertet, aber ohne deutliche Antwort: %1 dB.</translation>
    </message>
    <message>
        <source>The response seems to be upside down. Check the leads, or turn it over.</source>
        <translation>Die Antwort scheint auf dem Kopf zu stehen. Prüfen Sie die Elektroden, oder kehren Sie das Vorzeichen um.</translation>
    </message>
    <message>
        <source>The waveform would be more like the training data upside down or backwards. Check its sign and its times.</source>
        <translation>Die Kurvenform wäre den Trainingsdaten auf dem Kopf oder rückwärts ähnlicher. Prüfen Sie Vorzeichen und Zeiten.</translation>
    </message>
    <message>
        <source>The spectrum is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>Das Spektrum weicht von den Trainingsdaten ab: Sein Abstand beträgt %1, der Grenzwert %2.</translation>
    </message>
    <message>
        <source>The channels do not vary together as in the training data: the distance is %1, and the limit is %2. Check their names and the reference.</source>
        <translation>Die Kanäle hängen anders zusammen als in den Trainingsdaten: Der Abstand beträgt %1, der Grenzwert %2. Prüfen Sie ihre Namen und die Referenz.</translation>
    </message>
    <message>
        <source>The model gives no finite score for this signal.</source>
        <translation>Das Modell liefert für dieses Signal keinen endlichen Score.</translation>
    </message>
    <message>
        <source>The likelihood ratio is too near to 1: the signal favours neither label.</source>
        <translation>Das Likelihood-Verhältnis liegt zu nahe bei 1: Das Signal spricht für keines der Labels.</translation>
    </message>
    <message>
        <source>The signal favours %1, but not enough at a prevalence of %2%.</source>
        <translation>Das Signal spricht für %1, bei einer Prävalenz von %2 % aber nicht stark genug.</translation>
    </message>
    <message>
        <source>marked as bad</source>
        <translation>als gestört markiert</translation>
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
        <translation>vorhanden</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>fehlend</translation>
    </message>
    <message>
        <source>set by hand</source>
        <translation>von Hand gesetzt</translation>
    </message>
    <message>
        <source>set by hand; test: %1</source>
        <translation>von Hand; Test: %1</translation>
    </message>
    <message>
        <source>no peak in the window</source>
        <translation>kein Gipfel im Fenster</translation>
    </message>
    <message>
        <source>too few trials to test</source>
        <translation>zu wenige Durchgänge</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>Mittel %1</translation>
    </message>
    <message>
        <source>Means are over the whole window: %1.</source>
        <translation>Mittel gelten für das ganze Fenster: %1.</translation>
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
        <translation>%1: Der Wert bei %2 ms ist nur der Rand des Fensters und kein Gipfel. Der Gipfel kann außerhalb liegen.</translation>
    </message>
    <message>
        <source>%1 has %2 targets and %3 standards, where the cohort has about %4 and %5. Check the event codes, and that no run is missing.</source>
        <translation>%1 hat %2 Ziel- und %3 Standardreize, die Kohorte dagegen etwa %4 und %5. Prüfen Sie die Ereigniscodes und ob eine Aufzeichnung fehlt.</translation>
    </message>
    <message>
        <source>No significant cluster (%1)</source>
        <translation>Kein signifikanter Cluster (%1)</translation>
    </message>
    <message>
        <source>%1, d = %2</source>
        <translation>%1, d = %2</translation>
    </message>
    <message>
        <source>Cluster test</source>
        <translation>Clustertest</translation>
    </message>
    <message>
        <source>p and Cohen&apos;s d</source>
        <translation>p und Cohens d</translation>
    </message>
    <message>
        <source>%1 amplitude</source>
        <translation>%1-Amplitude</translation>
    </message>
    <message>
        <source>%1 latency</source>
        <translation>%1-Latenz</translation>
    </message>
    <message>
        <source>%1 mean amplitude</source>
        <translation>Mittlere %1-Amplitude</translation>
    </message>
    <message>
        <source>Reaches past a gap or an end of the recording</source>
        <translation>Reicht über eine Lücke oder den Rand der Aufzeichnung hinaus</translation>
    </message>
    <message>
        <source>In a stretch marked as bad</source>
        <translation>In einem als gestört markierten Abschnitt</translation>
    </message>
    <message>
        <source>Export them with more decimals, or give the sample rate (--rate).</source>
        <translation>Exportieren Sie sie mit mehr Nachkommastellen oder geben Sie die Abtastrate an (--rate).</translation>
    </message>
    <message>
        <source>The times show a sample rate of %1 Hz, but %2 Hz was given.</source>
        <translation>Die Zeitangaben ergeben eine Abtastrate von %1 Hz, angegeben wurden aber %2 Hz.</translation>
    </message>
    <message>
        <source>Leave out the rate (--rate), or remove the column of times if it is wrong.</source>
        <translation>Lassen Sie die Abtastrate (--rate) weg oder entfernen Sie die Zeitspalte, falls sie falsch ist.</translation>
    </message>
    <message>
        <source>Latencies, amplitudes and the V/I ratio into a logistic regression</source>
        <translation>Latenzen, Amplituden und V/I-Verhältnis mit logistischer Regression</translation>
    </message>
    <message>
        <source>Random shift in training (SD in ms)</source>
        <translation>Zufallsverschiebung im Training (SD in ms)</translation>
    </message>
    <message>
        <source>Random noise in training (share of a trace&apos;s size)</source>
        <translation>Zufallsrauschen im Training (Anteil der Kurvengröße)</translation>
    </message>
    <message>
        <source>Epochs of reconstruction alone, without labels</source>
        <translation>Epochen reiner Rekonstruktion, ohne Labels</translation>
    </message>
    <message>
        <source>Traces in µV, scaled to one range, or in sliding windows</source>
        <translation>Kurven in µV, auf eine Spannweite skaliert oder in gleitenden Fenstern</translation>
    </message>
    <message>
        <source>Pick two (--positive and --negative), give scores a cut-off (--cut-off), or change the labels.</source>
        <translation>Wählen Sie zwei (--positive und --negative), geben Sie für Punktwerte einen Grenzwert an (--cut-off) oder ändern Sie die Labels.</translation>
    </message>
    <message>
        <source>%1 is both the positive and the negative label.</source>
        <translation>%1 ist zugleich das positive und das negative Label.</translation>
    </message>
    <message>
        <source>Pick two different labels.</source>
        <translation>Wählen Sie zwei verschiedene Labels.</translation>
    </message>
    <message>
        <source>The label %1 is no score, so a cut-off cannot place it.</source>
        <translation>Das Label %1 ist kein Punktwert, daher kann ein Grenzwert es nicht einordnen.</translation>
    </message>
    <message>
        <source>Change or clear that label, or pick two labels instead.</source>
        <translation>Ändern oder leeren Sie dieses Label, oder wählen Sie stattdessen zwei Labels.</translation>
    </message>
    <message numerus="yes">
        <source>Matching on %1 keeps %2 of %n patient(s).</source>
        <translation>
            <numerusform>Das Matching nach %1 behält %2 von %n Patienten.</numerusform>
            <numerusform>Das Matching nach %1 behält %2 von %n Patienten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not known for %n patient(s): %1.</source>
        <translation>
            <numerusform>Bei %n Patienten unbekannt: %1.</numerusform>
            <numerusform>Bei %n Patienten unbekannt: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add patients who resemble the other group, fill in what is not known, or match on less.</source>
        <translation>Fügen Sie Patienten hinzu, die der anderen Gruppe ähneln, ergänzen Sie Unbekanntes oder matchen Sie nach weniger Merkmalen.</translation>
    </message>
    <message>
        <source>The site of a recording of %1 is not known.</source>
        <translation>Der Standort einer Aufzeichnung von %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>Give it in the sheet&apos;s column site, or under the visit&apos;s Details.</source>
        <translation>Geben Sie ihn in der Spalte site der Liste oder in den Termindetails an.</translation>
    </message>
    <message>
        <source>Without the site %1, the cohort does not hold both labels.</source>
        <translation>Ohne den Standort %1 enthält die Kohorte nicht beide Labels.</translation>
    </message>
    <message>
        <source>Add patients of both labels from another site, or use other folds.</source>
        <translation>Fügen Sie Patienten beider Labels von einem anderen Standort hinzu oder verwenden Sie andere Folds.</translation>
    </message>
    <message>
        <source>%1 is no rule for labels.</source>
        <translation>%1 ist keine Regel für Labels.</translation>
    </message>
    <message>
        <source>Give tinnitus, tinnitus-ear, or a THI from 1 to 100 such as thi:38.</source>
        <translation>Geben Sie tinnitus, tinnitus-ear oder einen THI von 1 bis 100 an, etwa thi:38.</translation>
    </message>
    <message>
        <source>Tinnitus at all</source>
        <translation>Tinnitus überhaupt</translation>
    </message>
    <message>
        <source>Tinnitus in this ear</source>
        <translation>Tinnitus in diesem Ohr</translation>
    </message>
    <message>
        <source>THI of %1 or more</source>
        <translation>THI ab %1</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Hearing (dB HL)</source>
        <translation>Gehör (dB HL)</translation>
    </message>
    <message>
        <source>Site: %1</source>
        <translation>Standort: %1</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Von Hand gewählt</translation>
    </message>
    <message>
        <source>Matched on %1</source>
        <translation>Gematcht nach %1</translation>
    </message>
    <message>
        <source>Groups cannot be matched on %1.</source>
        <translation>Gruppen lassen sich nicht nach %1 matchen.</translation>
    </message>
    <message>
        <source>Give any of these, separated by commas: %1.</source>
        <translation>Geben Sie eine Auswahl hiervon an, durch Kommas getrennt: %1.</translation>
    </message>
    <message>
        <source>site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Step (1 SD)</source>
        <translation>Schritt (1 SD)</translation>
    </message>
    <message>
        <source>Odds ratio</source>
        <translation>Odds Ratio</translation>
    </message>
    <message>
        <source>Range over folds</source>
        <translation>Spannweite über die Folds</translation>
    </message>
    <message>
        <source>One step in a measure multiplies a trace&apos;s odds of %1 by the odds ratio, before calibration and with the other measures unchanged. The range over folds is no confidence interval.</source>
        <translation>Ein Schritt in einer Messgröße multipliziert die Odds einer Kurve für %1 mit der Odds Ratio, vor der Kalibrierung und bei sonst gleichen Messgrößen. Die Spannweite über die Folds ist kein Konfidenzintervall.</translation>
    </message>
    <message>
        <source>The labels split a score at %1.</source>
        <translation>Die Labels teilen einen Punktwert bei %1.</translation>
    </message>
    <message>
        <source>The groups are matched on %1.</source>
        <translation>Die Gruppen sind nach %1 gematcht.</translation>
    </message>
    <message>
        <source>Each of %1 sites was left out in turn.</source>
        <translation>Jeder von %1 Standorten wurde reihum ausgelassen.</translation>
    </message>
    <message>
        <source>The figures hold for recordings like the cohort&apos;s; another device or population may do worse.</source>
        <translation>Die Kennzahlen gelten für Aufzeichnungen wie die der Kohorte; bei einem anderen Gerät oder einer anderen Population können sie schlechter ausfallen.</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basismodell</translation>
    </message>
    <message>
        <source>The model has failed this check.</source>
        <translation>Das Modell hat diese Prüfung nicht bestanden.</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (95% interval %2 to %3).</source>
        <translation>Mit ihm ändert sich die AUC um %1 (95-%-Intervall %2 bis %3).</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (too few test patients for an interval).</source>
        <translation>Mit ihm ändert sich die AUC um %1 (zu wenige Testpatienten für ein Intervall).</translation>
    </message>
    <message>
        <source>The signal adds to the baseline.</source>
        <translation>Das Signal verbessert das Basismodell.</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything.</source>
        <translation>Ein Beitrag des Signals ist nicht belegt.</translation>
    </message>
    <message>
        <source>Without the signal (%1): AUC %2.</source>
        <translation>Ohne das Signal (%1): AUC %2.</translation>
    </message>
    <message>
        <source>Too seldom known to be ruled out: %1.</source>
        <translation>Zu selten bekannt, um als Ursache auszuscheiden: %1.</translation>
    </message>
    <message>
        <source>Size alone: AUC %1.</source>
        <translation>Größe allein: AUC %1.</translation>
    </message>
    <message>
        <source>No probability is given.</source>
        <translation>Es wird keine Wahrscheinlichkeit angegeben.</translation>
    </message>
    <message>
        <source>Likelihood ratio: %1.</source>
        <translation>Likelihood-Verhältnis: %1.</translation>
    </message>
    <message>
        <source>The probability assumes a prevalence of %1%.</source>
        <translation>Die Wahrscheinlichkeit setzt eine Prävalenz von %1 % voraus.</translation>
    </message>
    <message>
        <source>The probability assumes that both labels are equally common.</source>
        <translation>Die Wahrscheinlichkeit setzt voraus, dass beide Labels gleich häufig sind.</translation>
    </message>
    <message>
        <source>Brackets hold 95% intervals.</source>
        <translation>In Klammern stehen 95-%-Intervalle.</translation>
    </message>
    <message>
        <source>Give a number of 2 or more, pairs, holdout or site.</source>
        <translation>Geben Sie eine Zahl ab 2, pairs, holdout oder site an.</translation>
    </message>
    <message>
        <source>Import a cohort sheet first, or make a cohort from the records.</source>
        <translation>Importieren Sie zuerst eine Kohortenliste oder bilden Sie eine Kohorte aus den Akten.</translation>
    </message>
    <message>
        <source>There is a cohort %1 already.</source>
        <translation>Es gibt bereits eine Kohorte %1.</translation>
    </message>
    <message>
        <source>Choose another name, or refresh or delete that cohort.</source>
        <translation>Wählen Sie einen anderen Namen, oder aktualisieren oder löschen Sie diese Kohorte.</translation>
    </message>
    <message>
        <source>the EEG&apos;s peaks</source>
        <translation>die Gipfel des EEG</translation>
    </message>
    <message>
        <source>Give the softer and the louder level in dB, such as 90..100.</source>
        <translation>Geben Sie den leiseren und den lauteren Pegel in dB an, etwa 90..100.</translation>
    </message>
    <message>
        <source>The cohort has no trace at %1.</source>
        <translation>Die Kohorte hat keine Kurve bei %1.</translation>
    </message>
    <message>
        <source>Give two levels that it has.</source>
        <translation>Geben Sie zwei Pegel an, die sie enthält.</translation>
    </message>
    <message>
        <source>Telling two levels apart</source>
        <translation>Zwei Pegel unterscheiden</translation>
    </message>
    <message>
        <source>The study has no kind of model.</source>
        <translation>Die Studie hat keine Modellart.</translation>
    </message>
    <message>
        <source>Choose at least one.</source>
        <translation>Wählen Sie mindestens eine.</translation>
    </message>
    <message numerus="yes">
        <source>The ABR of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>Die ABR der Kohorte %1 hat %n Label.</numerusform>
            <numerusform>Die ABR der Kohorte %1 hat %n Labels.</numerusform>
        </translation>
    </message>
    <message>
        <source>Wave %1 is marked in %2 of %3 and %4 of %5 patients.</source>
        <translation>Welle %1 ist bei %2 von %3 und %4 von %5 Patienten markiert.</translation>
    </message>
    <message numerus="yes">
        <source>These differ, after correcting for %n test(s): %1.</source>
        <translation>
            <numerusform>Nach Korrektur für %n Test unterscheiden sich: %1.</numerusform>
            <numerusform>Nach Korrektur für %n Tests unterscheiden sich: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>No measure could be tested: too few patients have the waves, or age or hearing cannot be told from the label.</source>
        <translation>Keine Messgröße ließ sich prüfen: Zu wenige Patienten haben die Wellen, oder Alter oder Gehör lassen sich nicht vom Label trennen.</translation>
    </message>
    <message numerus="yes">
        <source>No measure is shown to differ, after correcting for %n test(s).</source>
        <translation>
            <numerusform>Nach Korrektur für %n Test ist für keine Messgröße ein Unterschied belegt.</numerusform>
            <numerusform>Nach Korrektur für %n Tests ist für keine Messgröße ein Unterschied belegt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2 at %3</source>
        <translation>%1 %2 bei %3</translation>
    </message>
    <message>
        <source>Each patient gives the mean of their ears and visits. Differences are %1 less %2, with 95% intervals.</source>
        <translation>Jeder Patient zählt mit dem Mittel seiner Ohren und Besuche. Differenzen sind %1 minus %2, mit 95%-Intervallen.</translation>
    </message>
    <message>
        <source>Each patient is compared with themselves.</source>
        <translation>Jeder Patient wird mit sich selbst verglichen.</translation>
    </message>
    <message>
        <source>hearing up to 8 kHz</source>
        <translation>Gehör bis 8 kHz</translation>
    </message>
    <message>
        <source>hearing above 8 kHz</source>
        <translation>Gehör über 8 kHz</translation>
    </message>
    <message>
        <source>The difference and p are adjusted for: %1.</source>
        <translation>Differenz und p sind adjustiert für: %1.</translation>
    </message>
    <message>
        <source>The labels share no level, so any difference may be one of level.</source>
        <translation>Die Labels haben keinen Pegel gemeinsam; jeder Unterschied kann daher am Pegel liegen.</translation>
    </message>
    <message>
        <source>Too few ages are known to adjust for age.</source>
        <translation>Das Alter ist zu selten bekannt, um dafür zu adjustieren.</translation>
    </message>
    <message>
        <source>Too few audiograms are known to adjust for hearing.</source>
        <translation>Es gibt zu wenige Audiogramme, um für das Gehör zu adjustieren.</translation>
    </message>
    <message numerus="yes">
        <source>Not in the difference and p: %n patient(s) without an age or an audiogram.</source>
        <translation>
            <numerusform>Nicht in Differenz und p: %n Patient ohne Alter oder Audiogramm.</numerusform>
            <numerusform>Nicht in Differenz und p: %n Patienten ohne Alter oder Audiogramm.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only other levels or conditions.</source>
        <translation>
            <numerusform>Ausgelassen: %n Patient mit nur anderen Pegeln oder Bedingungen.</numerusform>
            <numerusform>Ausgelassen: %n Patienten mit nur anderen Pegeln oder Bedingungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only one of the labels.</source>
        <translation>
            <numerusform>Ausgelassen: %n Patient mit nur einem der Labels.</numerusform>
            <numerusform>Ausgelassen: %n Patienten mit nur einem der Labels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Counted only under the rarer label: %n patient(s) with both.</source>
        <translation>
            <numerusform>Nur unter dem selteneren Label gezählt: %n Patient mit beiden.</numerusform>
            <numerusform>Nur unter dem selteneren Label gezählt: %n Patienten mit beiden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Patients without a wave are not in its rows, which can hide that it is smaller in one group.</source>
        <translation>Patienten ohne eine Welle fehlen in deren Zeilen; das kann verbergen, dass sie in einer Gruppe kleiner ist.</translation>
    </message>
    <message>
        <source>Hedges&apos; g</source>
        <translation>Hedges&apos; g</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>p (Holm)</source>
        <translation>p (Holm)</translation>
    </message>
    <message>
        <source>The two labels have no series in common at %1.</source>
        <translation>Die beiden Labels haben bei %1 keine Serie gemeinsam.</translation>
    </message>
    <message>
        <source>Choose another level, or none.</source>
        <translation>Wählen Sie einen anderen Pegel oder keinen.</translation>
    </message>
    <message>
        <source>The two labels were never recorded with the same stimulus and conditions.</source>
        <translation>Die beiden Labels wurden nie mit gleichem Reiz und gleichen Bedingungen aufgezeichnet.</translation>
    </message>
    <message>
        <source>Correct the conditions if they are stated wrongly, or choose another cohort.</source>
        <translation>Korrigieren Sie die Bedingungen, falls sie falsch angegeben sind, oder wählen Sie eine andere Kohorte.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) whose visit has no THI, or one that contradicts its side.</source>
        <translation>
            <numerusform>Ausgelassen: %n Aufzeichnung, deren Termin keinen THI hat oder einen, der der Seite widerspricht.</numerusform>
            <numerusform>Ausgelassen: %n Aufzeichnungen, deren Termin keinen THI hat oder einen, der der Seite widerspricht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) that the side of the tinnitus does not label.</source>
        <translation>
            <numerusform>Ausgelassen: %n Aufzeichnung, für die die Seite des Tinnitus kein Label ergibt.</numerusform>
            <numerusform>Ausgelassen: %n Aufzeichnungen, für die die Seite des Tinnitus kein Label ergibt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s), because simulated and real ones are never mixed.</source>
        <translation>
            <numerusform>Ausgelassen: %n Aufzeichnung, weil simulierte und echte nie gemischt werden.</numerusform>
            <numerusform>Ausgelassen: %n Aufzeichnungen, weil simulierte und echte nie gemischt werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give the side or the THI under each visit&apos;s Details or in a sheet, or widen the filter.</source>
        <translation>Geben Sie die Seite oder den THI in den Termindetails oder in einer Liste an, oder erweitern Sie den Filter.</translation>
    </message>
    <message>
        <source>All have the label %1, and a model needs two.</source>
        <translation>Alle haben das Label %1, und ein Modell braucht zwei.</translation>
    </message>
    <message>
        <source>The cohort would be empty.</source>
        <translation>Die Kohorte wäre leer.</translation>
    </message>
    <message>
        <source>Recordings added: %1, relabelled: %2, taken out: %3.</source>
        <translation>Aufzeichnungen hinzugefügt: %1, mit neuem Label: %2, entfernt: %3.</translation>
    </message>
    <message>
        <source>The records have changed since the cohort was drawn. A refresh would add %1, relabel %2 and take out %3.</source>
        <translation>Die Akten haben sich geändert, seit die Kohorte gebildet wurde. Eine Aktualisierung würde %1 hinzufügen, %2 ein neues Label geben und %3 entfernen.</translation>
    </message>
    <message>
        <source>The cohort %1 was imported, and has no rule to draw it again.</source>
        <translation>Die Kohorte %1 wurde importiert und hat keine Regel, nach der sie neu gebildet werden kann.</translation>
    </message>
    <message>
        <source>Import more recordings into it, or make a cohort from the records.</source>
        <translation>Importieren Sie weitere Aufzeichnungen hinein oder bilden Sie eine Kohorte aus den Akten.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Peaks are compared whatever their call; present: %1.</source>
        <translation>Gipfel werden unabhängig von ihrer Bewertung verglichen; vorhanden: %1.</translation>
    </message>
    <message numerus="yes">
        <source>For %n patient(s) a value is only the edge of its window.</source>
        <translation>
            <numerusform>Bei %n Patienten ist ein Wert nur der Rand seines Fensters.</numerusform>
            <numerusform>Bei %n Patienten ist ein Wert nur der Rand seines Fensters.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The grand averages, unlike the tests, include the bad channels of %n patient(s).</source>
        <translation>
            <numerusform>Die Gesamtmittel enthalten, anders als die Tests, die schlechten Kanäle von %n Patienten.</numerusform>
            <numerusform>Die Gesamtmittel enthalten, anders als die Tests, die schlechten Kanäle von %n Patienten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Women</source>
        <translation>Frauen</translation>
    </message>
    <message>
        <source>Above 8 kHz</source>
        <translation>Über 8 kHz</translation>
    </message>
    <message>
        <source>The visit already has other details, which were kept. The sheet says: %1. Change them under Details, or give each visit its date.</source>
        <translation>Der Termin hat bereits andere Details, die beibehalten wurden. Die Liste sagt: %1. Ändern Sie sie unter Details oder geben Sie jedem Termin sein Datum.</translation>
    </message>
    <message>
        <source>Computed on %1 by the model %2 with Aurium %3.</source>
        <translation>Berechnet am %1 vom Modell %2 mit Aurium %3.</translation>
    </message>
    <message>
        <source>This is a model&apos;s output, not a diagnosis.</source>
        <translation>Dies ist die Ausgabe eines Modells, keine Diagnose.</translation>
    </message>
    <message>
        <source>The recordings or their review have changed since this result was computed. Compute it again.</source>
        <translation>Die Aufzeichnungen oder ihre Beurteilung haben sich seit der Berechnung dieses Ergebnisses geändert. Berechnen Sie es erneut.</translation>
    </message>
    <message>
        <source>Cluster tests</source>
        <translation>Clustertests</translation>
    </message>
    <message>
        <source>A cluster shows that the groups differ, but not exactly when or at which frequency. Its d is measured where the difference is largest, and so is too high.</source>
        <translation>Ein Cluster zeigt, dass sich die Gruppen unterscheiden, aber nicht genau wann oder bei welcher Frequenz. Sein d wird dort gemessen, wo der Unterschied am größten ist, und ist daher zu hoch.</translation>
    </message>
    <message>
        <source>N1, P2 and means</source>
        <translation>N1, P2 und Mittelwerte</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Gipfel</translation>
    </message>
    <message>
        <source>This view has no cluster test; see Cluster tests.</source>
        <translation>Diese Ansicht hat keinen Test; siehe „Clustertests“.</translation>
    </message>
    <message>
        <source>Clusters with p ≤ 0.05 are marked.</source>
        <translation>Cluster mit p ≤ 0,05 sind markiert.</translation>
    </message>
    <message>
        <source>Bands are ± one standard error.</source>
        <translation>Die Bänder zeigen ± einen Standardfehler.</translation>
    </message>
    <message>
        <source>Drag a mark to move it.</source>
        <translation>Marken lassen sich ziehen.</translation>
    </message>
    <message>
        <source>Bad channels</source>
        <translation>Schlechte Kanäle</translation>
    </message>
    <message>
        <source>Mark bad stretches</source>
        <translation>Abschnitte markieren</translation>
    </message>
    <message>
        <source>Drag over a stretch to mark it, or click a marked one to clear it.</source>
        <translation>Ziehen markiert einen Abschnitt; ein Klick darauf hebt die Markierung auf.</translation>
    </message>
    <message>
        <source>Effect sizes, before adjustment</source>
        <translation>Effektstärken, vor der Adjustierung</translation>
    </message>
    <message>
        <source>Each measure in both groups</source>
        <translation>Jede Messgröße in beiden Gruppen</translation>
    </message>
    <message>
        <source>The groups of %1</source>
        <translation>Die Gruppen von %1</translation>
    </message>
    <message>
        <source>All who fit, and later ones too</source>
        <translation>Alle passenden, auch spätere</translation>
    </message>
    <message>
        <source>Only those that I tick</source>
        <translation>Nur die angekreuzten</translation>
    </message>
    <message>
        <source>The patients who fit</source>
        <translation>Die passenden Patienten</translation>
    </message>
    <message>
        <source>unmatched</source>
        <translation>ohne Partner</translation>
    </message>
    <message>
        <source>New cohort from the records</source>
        <translation>Neue Kohorte aus den Akten</translation>
    </message>
    <message>
        <source>Compare groups…</source>
        <translation>Gruppen vergleichen…</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>The groups side by side</source>
        <translation>Die Gruppen nebeneinander</translation>
    </message>
    <message>
        <source>What the model weighs</source>
        <translation>Was das Modell gewichtet</translation>
    </message>
    <message>
        <source>From the records…</source>
        <translation>Aus den Akten…</translation>
    </message>
    <message>
        <source>A model learns from a cohort of labelled recordings. Draw one from your patients&apos; visits, or import a CSV sheet with the columns patient, file and label, or a folder whose names tell the labels.</source>
        <translation>Ein Modell lernt aus einer Kohorte von Aufzeichnungen mit Labels. Bilden Sie eine aus den Terminen Ihrer Patienten, oder importieren Sie eine CSV-Liste mit den Spalten patient, file und label oder einen Ordner, dessen Namen die Labels angeben.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>THI from a cut-off</source>
        <translation>THI ab einem Grenzwert</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Real data</source>
        <translation>Echte Daten</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Match on</source>
        <translation>Matchen nach</translation>
    </message>
    <message>
        <source>Negative label</source>
        <translation>Negatives Label</translation>
    </message>
    <message>
        <source>Positive from a score of</source>
        <translation>Positiv ab Punktwert</translation>
    </message>
    <message>
        <source>Leave one site out</source>
        <translation>Je einen Standort auslassen</translation>
    </message>
    <message>
        <source>Marked or cleared a bad channel or stretch</source>
        <translation>Schlechten Kanal oder Abschnitt markiert oder freigegeben</translation>
    </message>
    <message>
        <source>Cautions about the model</source>
        <translation>Warnhinweise zum Modell</translation>
    </message>
    <message>
        <source>Bands and ± are one standard error. Only peaks that are present are marked. The time-frequency maps are of the targets, and their pale edges are distorted.</source>
        <translation>Bänder und ± zeigen einen Standardfehler. Nur vorhandene Gipfel sind markiert. Die Zeit-Frequenz-Karten gelten für die Zielreize; ihre blassen Ränder sind verzerrt.</translation>
    </message>
    <message>
        <source>Prevalence of tinnitus</source>
        <translation>Prävalenz von Tinnitus</translation>
    </message>
    <message>
        <source>The share of those you test who have tinnitus. New results give their probability for it.</source>
        <translation>Der Anteil der von Ihnen Untersuchten, die Tinnitus haben. Neue Ergebnisse geben ihre Wahrscheinlichkeit dafür an.</translation>
    </message>
    <message>
        <source>Choose a cohort and some kinds of model or a paper&apos;s preset, then Run. The tables appear here.</source>
        <translation>Wählen Sie eine Kohorte und einige Modellarten oder die Vorlage einer Publikation, dann „Starten“. Die Tabellen erscheinen hier.</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>Die Studie</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formular</translation>
    </message>
    <message>
        <source>A change in the form writes this file anew. Ctrl+Z brings back what you typed.</source>
        <translation>Eine Änderung im Formular schreibt diese Datei neu. Strg+Z holt Ihre Eingabe zurück.</translation>
    </message>
    <message>
        <source>Study file</source>
        <translation>Studiendatei</translation>
    </message>
    <message>
        <source>Kinds of model</source>
        <translation>Modellarten</translation>
    </message>
    <message>
        <source>None: choose the kinds below</source>
        <translation>Keine: Modellarten unten wählen</translation>
    </message>
    <message>
        <source>Settings, with one value or several to compare</source>
        <translation>Einstellungen, mit einem Wert oder mehreren</translation>
    </message>
    <message>
        <source>Add a setting…</source>
        <translation>Einstellung hinzufügen…</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Values, separated by semicolons</source>
        <translation>Werte, durch Semikolons getrennt</translation>
    </message>
    <message>
        <source>The database is on a network share (%1), where it can be damaged.</source>
        <translation>Die Datenbank liegt auf einer Netzwerkfreigabe (%1), wo sie beschädigt werden kann.</translation>
    </message>
    <message>
        <source>The database is in a folder that %1 synchronises, which can damage it and copies patients&apos; data elsewhere.</source>
        <translation>Die Datenbank liegt in einem Ordner, den %1 synchronisiert. Das kann sie beschädigen und kopiert Patientendaten an einen anderen Ort.</translation>
    </message>
    <message>
        <source>Close Aurium, move %1 to a local folder that is not synchronised, and name it there with --db.</source>
        <translation>Schließen Sie Aurium, verschieben Sie %1 in einen lokalen, nicht synchronisierten Ordner und geben Sie den neuen Ort mit --db an.</translation>
    </message>
    <message>
        <source>This MATLAB file is damaged.</source>
        <translation>Diese MATLAB-Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet entpackt die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB, with its samples in an .fdt file.</source>
        <translation>Speichern Sie den Datensatz in EEGLAB erneut, mit den Abtastwerten in einer .fdt-Datei.</translation>
    </message>
    <message>
        <source>%1 is %2, whose commas leave its resolution in doubt.</source>
        <translation>%1 ist %2; wegen der Kommas ist die Auflösung nicht eindeutig.</translation>
    </message>
    <message>
        <source>Write the resolution with a decimal point, and the unit after it.</source>
        <translation>Schreiben Sie die Auflösung mit Dezimalpunkt und die Einheit dahinter.</translation>
    </message>
    <message>
        <source>Pictures (%1);;All files (*)</source>
        <translation>Bilder (%1);;Alle Dateien (*)</translation>
    </message>
</context>
</TS>
