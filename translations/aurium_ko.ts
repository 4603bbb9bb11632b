<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The event code of standards</source>
        <translation>표준 자극의 이벤트 코드</translation>
    </message>
    <message>
        <source>One person&apos;s runs, which are pooled</source>
        <translation>한 사람의 여러 회차(합쳐서 분석)</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 값이 비어 있습니다.</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>값을 지정하세요.</translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1은(는) 날짜가 아닙니다.</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>날짜는 2024-01-31 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>The same seed gives the same numbers (default: 1)</source>
        <translation>시드가 같으면 같은 수치가 나옵니다(기본값: 1)</translation>
    </message>
    <message>
        <source>The header states %1 channels, but lists more.</source>
        <translation>헤더에 채널이 %1개로 적혀 있지만 더 많이 나열되어 있습니다.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>기록을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>Trials of %1 samples are too short for this network.</source>
        <translation>샘플 %1개 길이의 시행은 이 신경망에 너무 짧습니다.</translation>
    </message>
    <message>
        <source>Set a longer window or a higher rate.</source>
        <translation>구간을 늘리거나 샘플링 주파수를 높이세요.</translation>
    </message>
    <message>
        <source>This database was written by a newer version of Aurium.</source>
        <translation>이 데이터베이스는 더 새로운 버전의 Aurium에서 작성되었습니다.</translation>
    </message>
    <message>
        <source>Update Aurium to open it.</source>
        <translation>열려면 Aurium을 업데이트하세요.</translation>
    </message>
    <message>
        <source>The event code of targets; separate several with commas</source>
        <translation>표적 자극의 이벤트 코드(여러 개는 쉼표로 구분)</translation>
    </message>
    <message>
        <source>The traces have %1 points, which is less than one trend window.</source>
        <translation>파형의 점이 %1개로, 추세 윈도 하나보다 적습니다.</translation>
    </message>
    <message>
        <source>Set a shorter trend_window, or align=plain.</source>
        <translation>trend_window를 줄이거나 align=plain으로 설정하세요.</translation>
    </message>
</context>
<context>
    <name>aurium::Tr</name>
    <message>
        <source>Copy the database into one file, while work goes on</source>
        <translation>작업을 계속하면서 데이터베이스를 파일 하나로 복사합니다</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>저장할 파일</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>해당 파일이 없습니다.</translation>
    </message>
    <message>
        <source>Check the name and the folder.</source>
        <translation>이름과 폴더를 확인하세요.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1에 저장했습니다.</translation>
    </message>
    <message>
        <source>Go back to a backup; the present state is backed up first</source>
        <translation>백업 시점으로 되돌립니다. 현재 상태를 먼저 백업합니다</translation>
    </message>
    <message>
        <source>A file from backup</source>
        <translation>backup으로 만든 파일</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>경고: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Apply a saved model to a patient, and store a result per ear or EEG</source>
        <translation>저장된 모델을 환자에게 적용하고 귀별 또는 EEG별 결과를 저장합니다</translation>
    </message>
    <message>
        <source>The patient&apos;s id</source>
        <translation>환자의 ID</translation>
    </message>
    <message>
        <source>A saved model</source>
        <translation>저장된 모델 이름</translation>
    </message>
    <message>
        <source>The day of the visit (default: the latest with recordings)</source>
        <translation>내원일(기본값: 기록이 있는 최근 내원)</translation>
    </message>
    <message>
        <source>What the patient did during the EEG</source>
        <translation>EEG 중에 환자가 수행한 과제</translation>
    </message>
    <message>
        <source>standard is ICA and fixed limits, and the default where there are targets</source>
        <translation>standard는 ICA와 고정 한계값을 사용하며, 표적 자극이 있을 때의 기본값입니다</translation>
    </message>
    <message>
        <source>In Hz, or alpha, none and so on (default: 0.5-30). Maps reach to 50 Hz at least</source>
        <translation>Hz 단위 또는 alpha, none 등(기본값: 0.5-30). 맵은 최소 50 Hz까지 표시합니다</translation>
    </message>
    <message>
        <source>Remove mains hum of this frequency</source>
        <translation>이 주파수의 전원 잡음을 제거합니다</translation>
    </message>
    <message>
        <source>Work at this sample rate</source>
        <translation>이 샘플링 주파수로 처리합니다</translation>
    </message>
    <message>
        <source>average, or channels (default: as recorded)</source>
        <translation>average 또는 채널(기본값: 기록된 그대로)</translation>
    </message>
    <message>
        <source>%1, in ms (default: %2-%3)</source>
        <translation>%1, ms 단위(기본값: %2-%3)</translation>
    </message>
    <message>
        <source>Measure at the mean of these, in place of the usual regions</source>
        <translation>기본 영역 대신 이 채널들의 평균에서 측정합니다</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>%1 이름으로 저장했습니다.</translation>
    </message>
    <message>
        <source>%1; also %2</source>
        <translation>%1; 그 밖의 값: %2</translation>
    </message>
    <message>
        <source>Kinds:</source>
        <translation>종류:</translation>
    </message>
    <message>
        <source>Settings, with their usual defaults (a card lists those of its kind):</source>
        <translation>설정과 일반적인 기본값(종류별 값은 모델 카드에 표시):</translation>
    </message>
    <message>
        <source>The cohort to learn from</source>
        <translation>학습할 코호트</translation>
    </message>
    <message>
        <source>The kind of model (default: %1)</source>
        <translation>모델 종류(기본값: %1)</translation>
    </message>
    <message>
        <source>The label that a high score means (default: %1)</source>
        <translation>높은 점수가 뜻하는 레이블(기본값: %1)</translation>
    </message>
    <message>
        <source>How patients are split (default: %1)</source>
        <translation>환자 분할 방식(기본값: %1)</translation>
    </message>
    <message>
        <source>Test on this cohort, in place of folds</source>
        <translation>폴드 대신 이 코호트로 테스트합니다</translation>
    </message>
    <message>
        <source>Change a setting; may be repeated</source>
        <translation>설정을 변경합니다(반복 지정 가능)</translation>
    </message>
    <message>
        <source>Measure a kind of model on unseen patients, and save nothing</source>
        <translation>한 종류의 모델을 미학습 환자로 평가하며, 저장하지는 않습니다</translation>
    </message>
    <message>
        <source>Evaluate a kind of model, and save it</source>
        <translation>한 종류의 모델을 평가하고 저장합니다</translation>
    </message>
    <message>
        <source>The name to save it under</source>
        <translation>저장할 이름</translation>
    </message>
    <message>
        <source>Write a pseudonymised cohort: EEG as BIDS, ABR as tables</source>
        <translation>가명 처리한 코호트를 내보냅니다(EEG는 BIDS, ABR은 표)</translation>
    </message>
    <message>
        <source>The cohort</source>
        <translation>대상 코호트</translation>
    </message>
    <message>
        <source>A new or empty folder</source>
        <translation>새 폴더 또는 빈 폴더</translation>
    </message>
    <message>
        <source>Also write which patient has which pseudonym</source>
        <translation>환자와 가명의 대응표도 저장합니다</translation>
    </message>
    <message>
        <source>The model has no fold %1.</source>
        <translation>모델에 %1번 폴드가 없습니다.</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>%1~%2 범위의 정수를 입력하세요.</translation>
    </message>
    <message>
        <source>Write what one fold of a model makes of a cohort&apos;s samples as CSV</source>
        <translation>모델의 한 폴드가 코호트 샘플에서 추출한 특징을 CSV로 저장합니다</translation>
    </message>
    <message>
        <source>One or more cohorts (default: the model&apos;s own)</source>
        <translation>하나 이상의 코호트(기본값: 모델의 학습 코호트)</translation>
    </message>
    <message>
        <source>The fold, from 1</source>
        <translation>폴드 번호(1부터)</translation>
    </message>
    <message>
        <source>How the samples are mapped (default: tsne)</source>
        <translation>샘플을 맵에 배치하는 방법(기본값: tsne)</translation>
    </message>
    <message>
        <source>Also write the scores of the folds that never saw each patient</source>
        <translation>각 환자를 학습하지 않은 폴드의 점수도 저장합니다</translation>
    </message>
    <message>
        <source>Write each patient&apos;s measures as CSV</source>
        <translation>환자별 측정값을 CSV로 저장합니다</translation>
    </message>
    <message>
        <source>The daily backup failed. %1</source>
        <translation>일일 백업에 실패했습니다. %1</translation>
    </message>
    <message>
        <source>Copy recordings into the database, all or none</source>
        <translation>기록을 데이터베이스에 복사합니다(하나라도 실패하면 모두 취소)</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders</source>
        <translation>기록, 코호트 시트 또는 폴더</translation>
    </message>
    <message>
        <source>Whose recordings these are; a sheet names its own</source>
        <translation>이 기록의 환자(시트는 시트에 적힌 환자를 따름)</translation>
    </message>
    <message>
        <source>Put them into this cohort, with the sheet&apos;s labels</source>
        <translation>시트의 레이블과 함께 이 코호트에 넣습니다</translation>
    </message>
    <message>
        <source>Of a folder&apos;s files, only those that fit, such as &apos;*_rest.set&apos;</source>
        <translation>폴더에서 패턴에 맞는 파일만 가져옵니다(예: &apos;*_rest.set&apos;)</translation>
    </message>
    <message>
        <source>Where each file&apos;s patient stands: folder1, folder2, name, part1, part2 or path</source>
        <translation>각 파일의 환자가 적힌 위치: folder1, folder2, name, part1, part2 또는 path</translation>
    </message>
    <message>
        <source>The same for its label, or a column of the sheet</source>
        <translation>레이블이 적힌 위치(위와 같음) 또는 시트의 열</translation>
    </message>
    <message>
        <source>A label for all, or a renaming such as &apos;*control*=control&apos;; can be repeated</source>
        <translation>전체에 붙일 레이블 또는 &apos;*control*=control&apos; 같은 이름 변경 규칙(반복 지정 가능)</translation>
    </message>
    <message>
        <source>The day of the visit (default: as the file states, else today)</source>
        <translation>내원일(기본값: 파일에 적힌 날짜, 없으면 오늘)</translation>
    </message>
    <message>
        <source>How to read a sheet&apos;s dates such as 03/04/2021</source>
        <translation>시트에서 03/04/2021 같은 날짜를 읽는 방법</translation>
    </message>
    <message>
        <source>The ear of every trace</source>
        <translation>모든 파형에 지정할 귀</translation>
    </message>
    <message>
        <source>The level of every trace</source>
        <translation>모든 파형에 지정할 강도</translation>
    </message>
    <message>
        <source>The stimulus of every trace, such as click or 4kHz</source>
        <translation>모든 파형에 지정할 자극(예: click, 4kHz)</translation>
    </message>
    <message>
        <source>The real unit of values that are read as µV</source>
        <translation>µV로 읽히는 값의 실제 단위</translation>
    </message>
    <message>
        <source>Where the stimulus is on the file&apos;s time axis</source>
        <translation>파일의 시간 축에서 자극이 있는 시점</translation>
    </message>
    <message>
        <source>Store what can be read, and list the rest</source>
        <translation>읽을 수 있는 것은 저장하고 나머지는 나열합니다</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>개별 파형</translation>
    </message>
    <message>
        <source>Ear</source>
        <translation>귀</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>강도</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>자극</translation>
    </message>
    <message>
        <source>Rate (Hz)</source>
        <translation>샘플링 (Hz)</translation>
    </message>
    <message>
        <source>Start (ms)</source>
        <translation>시작 (ms)</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>샘플 수</translation>
    </message>
    <message>
        <source>SD (µV)</source>
        <translation>SD (µV)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>이벤트</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>횟수</translation>
    </message>
    <message>
        <source>No events.</source>
        <translation>이벤트가 없습니다.</translation>
    </message>
    <message>
        <source>Show what a recording holds, and store nothing</source>
        <translation>기록의 내용을 표시하며, 저장하지는 않습니다</translation>
    </message>
    <message>
        <source>An ABR or an EEG</source>
        <translation>ABR 또는 EEG</translation>
    </message>
    <message>
        <source>Aurium: tinnitus electrophysiology on the command line.</source>
        <translation>Aurium: 명령줄에서 사용하는 이명 전기생리 도구입니다.</translation>
    </message>
    <message>
        <source>Every command takes --db FILE and --json. Exit status: 0 done, 1 refused or failed, 2 wrong usage.</source>
        <translation>모든 명령에 --db FILE과 --json을 쓸 수 있습니다. 종료 상태: 0 완료, 1 거부 또는 실패, 2 잘못된 사용법.</translation>
    </message>
    <message>
        <source>The database, created when absent (default: %1)</source>
        <translation>데이터베이스, 없으면 새로 생성(기본값: %1)</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>JSON 문서 하나를 출력합니다</translation>
    </message>
    <message>
        <source>Of messages and reports. JSON and CSV stay in English</source>
        <translation>메시지와 보고서의 언어. JSON과 CSV는 영어로 유지됩니다</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>예상하지 않은 인수가 있습니다: %1</translation>
    </message>
    <message>
        <source>%1. Add --help to see what the command takes.</source>
        <translation>%1. 명령의 사용법을 보려면 --help를 추가하세요.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>코호트</translation>
    </message>
    <message>
        <source>Per recording</source>
        <translation>기록 단위</translation>
    </message>
    <message>
        <source>There are no models yet. Add one with train or model import.</source>
        <translation>아직 모델이 없습니다. train 또는 model import로 추가하세요.</translation>
    </message>
    <message>
        <source>List, show, check, export, import and delete saved models</source>
        <translation>저장된 모델을 나열, 표시, 평가, 내보내기, 가져오기, 삭제합니다</translation>
    </message>
    <message>
        <source>List the saved models</source>
        <translation>저장된 모델을 나열합니다</translation>
    </message>
    <message>
        <source>Print a model&apos;s card</source>
        <translation>모델 카드를 출력합니다</translation>
    </message>
    <message>
        <source>Measure a model on a labelled cohort, and put the result on its card</source>
        <translation>레이블이 있는 코호트로 모델을 평가하고 결과를 모델 카드에 남깁니다</translation>
    </message>
    <message>
        <source>A cohort with the model&apos;s labels</source>
        <translation>모델과 레이블이 같은 코호트</translation>
    </message>
    <message>
        <source>Write a model to a safetensors file</source>
        <translation>모델을 safetensors 파일로 저장합니다</translation>
    </message>
    <message>
        <source>Add the model in a file</source>
        <translation>파일에 든 모델을 추가합니다</translation>
    </message>
    <message>
        <source>A file from model export</source>
        <translation>model export로 만든 파일</translation>
    </message>
    <message>
        <source>The name to save it under (default: its own)</source>
        <translation>저장할 이름(기본값: 원래 이름)</translation>
    </message>
    <message>
        <source>Delete a model; the results that it gave are kept</source>
        <translation>모델을 삭제합니다. 이 모델이 낸 결과는 유지됩니다</translation>
    </message>
    <message>
        <source>Deleted %1.</source>
        <translation>%1을(를) 삭제했습니다.</translation>
    </message>
    <message>
        <source>%1 µV² at %2 Hz</source>
        <translation>%2 Hz에서 %1 µV²</translation>
    </message>
    <message>
        <source>not measured: it needs the time from −400 to −100 ms</source>
        <translation>측정 안 됨: −400~−100 ms 구간이 필요합니다</translation>
    </message>
    <message>
        <source>%1: none of its usual channels was recorded, so all are used.</source>
        <translation>%1: 기본 채널이 하나도 기록되지 않아 모든 채널을 사용합니다.</translation>
    </message>
    <message>
        <source>Where the P300 is looked for</source>
        <translation>P300을 찾을 구간</translation>
    </message>
    <message>
        <source>Where the MMN is looked for</source>
        <translation>MMN을 찾을 구간</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, outside the P300&apos;s window.</source>
        <translation>시행 구간이 %1~%2 ms로, P300 탐색 구간을 벗어납니다.</translation>
    </message>
    <message>
        <source>Choose another with --window.</source>
        <translation>--window로 다른 구간을 선택하세요.</translation>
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
        <translation>오드볼 EEG의 파워를 시간-주파수 맵으로 나타냅니다</translation>
    </message>
    <message>
        <source>Write every channel&apos;s total power, in µV², as CSV</source>
        <translation>모든 채널의 총 파워(µV²)를 CSV로 저장합니다</translation>
    </message>
    <message>
        <source>This is the recording itself.</source>
        <translation>이 파일은 기록 원본입니다.</translation>
    </message>
    <message>
        <source>Choose another file name.</source>
        <translation>다른 파일 이름을 선택하세요.</translation>
    </message>
    <message>
        <source>Pre-stimulus alpha</source>
        <translation>자극 전 알파</translation>
    </message>
    <message>
        <source>Evoked theta</source>
        <translation>유발 세타</translation>
    </message>
    <message>
        <source>Sample rate of a table that has no times</source>
        <translation>시간 정보가 없는 표의 샘플링 주파수</translation>
    </message>
    <message>
        <source>The one sheet of a workbook to read</source>
        <translation>통합 문서에서 읽을 시트 하나</translation>
    </message>
    <message>
        <source>Of a table that is not Unicode: %1</source>
        <translation>유니코드가 아닌 표의 인코딩: %1</translation>
    </message>
    <message>
        <source>%1 sets nothing.</source>
        <translation>%1은(는) 아무것도 설정하지 않습니다.</translation>
    </message>
    <message>
        <source>Write --set KEY=VALUE.</source>
        <translation>--set KEY=VALUE 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>아무것도 변경하지 않았습니다.</translation>
    </message>
    <message>
        <source>This cannot be undone; add --yes to go on.</source>
        <translation>되돌릴 수 없는 작업입니다. 계속하려면 --yes를 추가하세요.</translation>
    </message>
    <message>
        <source>All of %1 would move to %2.</source>
        <translation>%1의 모든 내용이 %2 차트로 옮겨지게 됩니다.</translation>
    </message>
    <message>
        <source>Merged %1 into %2.</source>
        <translation>%1 차트를 %2 차트에 병합했습니다.</translation>
    </message>
    <message>
        <source>Erase a patient, or merge two records of one person</source>
        <translation>환자를 삭제하거나 같은 사람의 두 차트를 병합합니다</translation>
    </message>
    <message>
        <source>Do it; without this, only say what would happen</source>
        <translation>실제로 실행합니다. 지정하지 않으면 예상 결과만 알려 줍니다</translation>
    </message>
    <message>
        <source>Erase a patient, and say which models and backups still hold their data</source>
        <translation>환자를 삭제하고, 그 데이터가 남아 있는 모델과 백업을 알려 줍니다</translation>
    </message>
    <message>
        <source>Move everything to another record of the same person</source>
        <translation>모든 내용을 같은 사람의 다른 차트로 옮깁니다</translation>
    </message>
    <message>
        <source>The id that stays</source>
        <translation>남길 ID</translation>
    </message>
    <message>
        <source>List the patients</source>
        <translation>환자를 나열합니다</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>환자</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>기록</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>There are no patients yet. Add some with import.</source>
        <translation>아직 환자가 없습니다. import로 추가하세요.</translation>
    </message>
    <message>
        <source>Write a visit&apos;s waves, newest results and conclusion as a PDF</source>
        <translation>한 내원의 파형, 최신 결과, 소견을 PDF로 저장합니다</translation>
    </message>
    <message>
        <source>The clinic&apos;s name (default: as set in the window)</source>
        <translation>기관명(기본값: 프로그램 창에서 설정한 값)</translation>
    </message>
    <message>
        <source>The paper size (default: as set in the window, else A4)</source>
        <translation>용지 크기(기본값: 프로그램 창에서 설정한 값, 없으면 A4)</translation>
    </message>
    <message>
        <source>The folder for the recordings and cohort.csv</source>
        <translation>기록과 cohort.csv를 저장할 폴더</translation>
    </message>
    <message>
        <source>How many in all, half with each label (default: %1)</source>
        <translation>전체 인원, 레이블별로 절반씩(기본값: %1)</translation>
    </message>
    <message numerus="yes">
        <source>Simulated %n patient(s). Their sheet is %1.</source>
        <translation>
            <numerusform>모의 환자 %n명을 생성했습니다. 시트는 %1입니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (default: %2)</source>
        <translation>%1(기본값: %2)</translation>
    </message>
    <message>
        <source>Write a simulated cohort, labelled tinnitus or control</source>
        <translation>tinnitus 또는 control 레이블이 붙은 모의 코호트를 만듭니다</translation>
    </message>
    <message>
        <source>Click ABR of both ears</source>
        <translation>양측 귀의 클릭음 ABR</translation>
    </message>
    <message>
        <source>The device: a has 10 ms at 50 kHz, b has 8 ms in 131 points</source>
        <translation>장비: a는 50 kHz로 10 ms, b는 131포인트로 8 ms</translation>
    </message>
    <message>
        <source>Oddball EEG: 30 channels and an EOG at 1000 Hz</source>
        <translation>오드볼 EEG: 30채널과 EOG, 1000 Hz</translation>
    </message>
    <message>
        <source>How many, a fifth of them targets</source>
        <translation>자극 수(5분의 1이 표적 자극)</translation>
    </message>
    <message>
        <source>Resting EEG: 62 channels at 500 Hz</source>
        <translation>안정 상태 EEG: 62채널, 500 Hz</translation>
    </message>
    <message>
        <source>How long</source>
        <translation>기록 길이</translation>
    </message>
    <message>
        <source>Every cell has failed.</source>
        <translation>모든 셀이 실패했습니다.</translation>
    </message>
    <message>
        <source>Wrote study.pdf and study.csv to %1.</source>
        <translation>study.pdf와 study.csv를 %1에 저장했습니다.</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Gather its cells with --gather.</source>
        <translation>Slurm에 %1번 작업을 제출했습니다. --gather로 셀을 수집하세요.</translation>
    </message>
    <message>
        <source>All cells are finished.</source>
        <translation>모든 셀이 완료되었습니다.</translation>
    </message>
    <message>
        <source>study takes either a file or a preset.</source>
        <translation>study에는 파일과 프리셋 중 하나만 지정해야 합니다.</translation>
    </message>
    <message>
        <source>Give FILE, or --preset and --cohort.</source>
        <translation>FILE을 지정하거나 --preset과 --cohort를 지정하세요.</translation>
    </message>
    <message>
        <source>Compute one task of a study&apos;s job array; its script calls this</source>
        <translation>연구 작업 배열의 태스크 하나를 계산합니다(작업 스크립트가 호출)</translation>
    </message>
    <message>
        <source>The plan that study has written</source>
        <translation>study가 작성한 계획</translation>
    </message>
    <message>
        <source>Its number, from 0</source>
        <translation>태스크 번호(0부터)</translation>
    </message>
    <message>
        <source>Run a grid of models and settings, here or on a Slurm cluster</source>
        <translation>모델과 설정의 그리드를 이 컴퓨터나 Slurm 클러스터에서 실행합니다</translation>
    </message>
    <message>
        <source>A study file</source>
        <translation>실행할 연구 파일</translation>
    </message>
    <message>
        <source>The folder for its cells, tables and PDF</source>
        <translation>셀, 표, PDF를 저장할 폴더</translation>
    </message>
    <message>
        <source>A paper&apos;s study, in place of a file</source>
        <translation>파일 대신 사용할 논문의 연구</translation>
    </message>
    <message>
        <source>The preset&apos;s cohort</source>
        <translation>프리셋의 코호트</translation>
    </message>
    <message>
        <source>The preset&apos;s test cohort</source>
        <translation>프리셋의 테스트 코호트</translation>
    </message>
    <message>
        <source>The preset&apos;s positive label</source>
        <translation>프리셋의 양성 레이블</translation>
    </message>
    <message>
        <source>Change a setting of the preset</source>
        <translation>프리셋의 설정을 변경합니다</translation>
    </message>
    <message>
        <source>Submit the open cells as a job array</source>
        <translation>미완료 셀을 작업 배열로 제출합니다</translation>
    </message>
    <message>
        <source>Only write that array&apos;s script and data</source>
        <translation>작업 배열의 스크립트와 데이터만 작성합니다</translation>
    </message>
    <message>
        <source>Compute nothing, and make the tables of what is finished</source>
        <translation>계산하지 않고 완료된 셀로 표를 만듭니다</translation>
    </message>
    <message>
        <source>Group cells into at most so many tasks (default: %1)</source>
        <translation>셀을 묶을 태스크의 최대 개수(기본값: %1)</translation>
    </message>
    <message>
        <source>Pass on an option, as in --sbatch=--time=2:00:00</source>
        <translation>옵션을 전달합니다(예: --sbatch=--time=2:00:00)</translation>
    </message>
    <message>
        <source>%1, threshold: %2</source>
        <translation>%1, 역치: %2</translation>
    </message>
    <message>
        <source>waves takes either files or a patient.</source>
        <translation>waves에는 파일과 환자 중 하나만 지정해야 합니다.</translation>
    </message>
    <message>
        <source>Give FILE..., or --patient ID.</source>
        <translation>FILE... 또는 --patient ID를 지정하세요.</translation>
    </message>
    <message>
        <source>The visit of %1 has no ABR.</source>
        <translation>%1 내원에는 ABR이 없습니다.</translation>
    </message>
    <message>
        <source>Name another with --visit.</source>
        <translation>--visit으로 다른 내원을 지정하세요.</translation>
    </message>
    <message>
        <source>This is an EEG, and waves reads ABR.</source>
        <translation>이 기록은 EEG이며, waves는 ABR을 읽습니다.</translation>
    </message>
    <message>
        <source>Use erp or tfr.</source>
        <translation>erp 또는 tfr을 사용하세요.</translation>
    </message>
    <message>
        <source>Mark the waves of one patient&apos;s ABR and propose thresholds</source>
        <translation>한 환자의 ABR에서 파를 표시하고 역치를 제안합니다</translation>
    </message>
    <message>
        <source>ABR files of one patient</source>
        <translation>한 환자의 ABR 파일</translation>
    </message>
    <message>
        <source>A stored patient, with the edits, in place of files</source>
        <translation>파일 대신 사용할 저장된 환자(수정 사항 포함)</translation>
    </message>
    <message>
        <source>Write all ABR measures of a cohort as one CSV</source>
        <translation>코호트의 모든 ABR 측정값을 CSV 하나로 저장합니다</translation>
    </message>
    <message>
        <source>A cohort with ABR</source>
        <translation>ABR이 있는 코호트</translation>
    </message>
    <message>
        <source>Aurium: a workstation for tinnitus electrophysiology.</source>
        <translation>Aurium: 이명 전기생리 워크스테이션입니다.</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders to preview for import</source>
        <translation>가져오기 전에 미리 볼 기록, 코호트 시트 또는 폴더</translation>
    </message>
    <message>
        <source>they are for people, and this is a laboratory recording</source>
        <translation>사람용 정상치인데 이 기록은 실험실 기록입니다</translation>
    </message>
    <message>
        <source>they are for the stimulus %1</source>
        <translation>%1 자극용 정상치입니다</translation>
    </message>
    <message>
        <source>they are in dB %1, and the recording is in dB %2</source>
        <translation>정상치는 dB %1 기준이고 기록은 dB %2 기준입니다</translation>
    </message>
    <message>
        <source>they hold from the age of %1</source>
        <translation>%1세 이상에 적용되는 정상치입니다</translation>
    </message>
    <message>
        <source>Example: adult clicks</source>
        <translation>예시: 성인 클릭음</translation>
    </message>
    <message>
        <source>14 young women, after Hood, Clinical Applications of the Auditory Brainstem Response, table 2-3. An example, to be replaced by the clinic&apos;s own</source>
        <translation>젊은 여성 14명, Hood, Clinical Applications of the Auditory Brainstem Response, 표 2-3에 근거. 예시이므로 기관 자체의 정상치로 바꿔야 합니다</translation>
    </message>
    <message>
        <source>Level reference</source>
        <translation>강도 기준</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>뚜렷함</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>판정 보류</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>무반응</translation>
    </message>
    <message>
        <source>The norms %1 are not applied: %2.</source>
        <translation>정상치 %1을(를) 적용하지 않습니다: %2.</translation>
    </message>
    <message>
        <source>↑↓ Outside the norms %1 (%2).</source>
        <translation>↑↓ 정상치 %1의 범위를 벗어남(%2).</translation>
    </message>
    <message>
        <source>no source given</source>
        <translation>출처 없음</translation>
    </message>
    <message>
        <source>The stimulus is not stated, and was assumed to be %1.</source>
        <translation>자극이 명시되지 않아 %1(으)로 가정했습니다.</translation>
    </message>
    <message>
        <source>The levels were assumed to be in dB %1.</source>
        <translation>강도는 dB %1 기준으로 가정했습니다.</translation>
    </message>
    <message>
        <source>Traces that are copies of each other count as one run.</source>
        <translation>서로 복사본인 파형은 1회 측정으로 간주합니다.</translation>
    </message>
    <message>
        <source>Some traces end before 10 ms, so a late wave V may be cut off.</source>
        <translation>일부 파형이 10 ms 전에 끝나므로 늦게 나타나는 V파가 잘릴 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1~%2</translation>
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
        <translation>잡음</translation>
    </message>
    <message>
        <source>nV</source>
        <translation>nV</translation>
    </message>
    <message>
        <source>Stimulus not stated</source>
        <translation>자극 미기재</translation>
    </message>
    <message>
        <source>dB %1</source>
        <translation>dB %1</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>반응 없음</translation>
    </message>
    <message>
        <source>Not determined</source>
        <translation>결정되지 않음</translation>
    </message>
    <message>
        <source>%1 or lower</source>
        <translation>%1 이하</translation>
    </message>
    <message>
        <source>Level
dB</source>
        <translation>강도
dB</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>반응</translation>
    </message>
    <message>
        <source>* Edited. Δ Less the other ear.</source>
        <translation>* 수정됨. Δ 반대쪽 귀를 뺀 값.</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Runs per level %1</source>
        <translation>강도별 측정 %1회</translation>
    </message>
    <message>
        <source>Sweeps %1</source>
        <translation>가산 %1회</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, %2행: %3</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>취소되었습니다.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer recordings.</source>
        <translation>메모리가 부족합니다. 다른 프로그램을 닫거나 기록 수를 줄이세요.</translation>
    </message>
    <message>
        <source>Aurium met an unexpected fault: %1</source>
        <translation>Aurium에 예기치 않은 오류가 발생했습니다: %1</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>파일이 아니라 폴더 또는 장치입니다.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>파일을 선택하세요.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB for its kind.</source>
        <translation>파일이 이 종류의 한도인 %1 MB보다 큽니다.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation>올바른 파일인지 확인하거나 파일을 나누세요.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>파일을 읽을 수 없습니다(%1).</translation>
    </message>
    <message>
        <source>Check that it is still there, and that you have permission to open it.</source>
        <translation>파일이 아직 있는지, 열 권한이 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>파일을 쓸 수 없습니다(%1).</translation>
    </message>
    <message>
        <source>Choose a folder that exists, has space and that you may write to.</source>
        <translation>여유 공간과 쓰기 권한이 있는 기존 폴더를 선택하세요.</translation>
    </message>
    <message>
        <source>The folder cannot be created.</source>
        <translation>폴더를 만들 수 없습니다.</translation>
    </message>
    <message>
        <source>Choose a place that you may write to.</source>
        <translation>쓰기 권한이 있는 위치를 선택하세요.</translation>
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
        <translation>yyyy년 M월 d일</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>약 %1초 남음</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>약 %1분 남음</translation>
    </message>
    <message>
        <source>%1 cannot be used as a name or an id.</source>
        <translation>%1은(는) 이름이나 ID로 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>Use from 1 to %1 ordinary characters.</source>
        <translation>일반 문자 1~%1자를 사용하세요.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 외 %2개</translation>
    </message>
    <message>
        <source>The file ends early, and a MATLAB file cannot be read in part.</source>
        <translation>파일이 중간에 끝나며, MATLAB 파일은 일부만 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Copy or export the recording again.</source>
        <translation>기록을 다시 복사하거나 내보내세요.</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB.</source>
        <translation>EEGLAB에서 데이터셋을 다시 저장하세요.</translation>
    </message>
    <message>
        <source>Channels with no name (%1) were numbered.</source>
        <translation>이름이 없는 채널(%1)에 번호를 붙였습니다.</translation>
    </message>
    <message>
        <source>Its data file %1 is not in the same folder.</source>
        <translation>데이터 파일 %1이(가) 같은 폴더에 없습니다.</translation>
    </message>
    <message>
        <source>Keep the .set and .fdt files together.</source>
        <translation>.set 파일과 .fdt 파일을 같은 폴더에 두세요.</translation>
    </message>
    <message>
        <source>The GDF header is damaged.</source>
        <translation>GDF 헤더가 손상되었습니다.</translation>
    </message>
    <message>
        <source>%1 has no steady rate, and was left out.</source>
        <translation>샘플링 주파수가 일정하지 않아 %1 채널을 제외했습니다.</translation>
    </message>
    <message>
        <source>GDF keeps its events at the end of the file, so they are lost.</source>
        <translation>GDF는 이벤트를 파일 끝에 저장하므로 이벤트가 소실되었습니다.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 epochs.</source>
        <translation>에포크 %2개 중 %1개를 유지했습니다.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets.</source>
        <translation>표적 자극 %2개 중 %1개를 유지했습니다.</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets and %3 of %4 standards.</source>
        <translation>표적 자극 %2개 중 %1개, 표준 자극 %4개 중 %3개를 유지했습니다.</translation>
    </message>
    <message>
        <source>Autoreject needs at least %1 trials, and %2 channels with 10-10 names.</source>
        <translation>Autoreject에는 시행 %1개 이상과 10-10 명칭의 채널 %2개 이상이 필요합니다.</translation>
    </message>
    <message>
        <source>Choose another cleaning.</source>
        <translation>다른 정제 방법을 선택하세요.</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>평탄함</translation>
    </message>
    <message>
        <source>noisy</source>
        <translation>잡음이 많음</translation>
    </message>
    <message>
        <source>unlike all others</source>
        <translation>다른 모든 채널과 다름</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>%1~%2 Hz</translation>
    </message>
    <message>
        <source>above %1 Hz</source>
        <translation>%1 Hz 초과</translation>
    </message>
    <message>
        <source>unfiltered</source>
        <translation>필터 미적용</translation>
    </message>
    <message>
        <source>Give two rising numbers, such as 1-30.</source>
        <translation>1-30처럼 두 숫자를 작은 것부터 입력하세요.</translation>
    </message>
    <message>
        <source>Delta</source>
        <translation>델타</translation>
    </message>
    <message>
        <source>Theta</source>
        <translation>세타</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>알파</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>베타</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>감마</translation>
    </message>
    <message>
        <source>Let it start at 0, or at %1 Hz or more.</source>
        <translation>0 또는 %1 Hz 이상에서 시작하도록 지정하세요.</translation>
    </message>
    <message>
        <source>The low-pass is not above the high-pass.</source>
        <translation>저역 통과 주파수가 고역 통과 주파수보다 높지 않습니다.</translation>
    </message>
    <message>
        <source>Leave a band between them.</source>
        <translation>두 주파수 사이에 대역을 남겨 두세요.</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>%1~%2 범위의 숫자를 입력하세요.</translation>
    </message>
    <message>
        <source>ERPs %1, maps %2</source>
        <translation>ERP %1, 맵 %2</translation>
    </message>
    <message>
        <source>Spectra %1</source>
        <translation>스펙트럼 %1</translation>
    </message>
    <message>
        <source>notch at %1 Hz</source>
        <translation>노치 %1 Hz</translation>
    </message>
    <message>
        <source>resampled to %1 Hz</source>
        <translation>%1 Hz로 리샘플링</translation>
    </message>
    <message>
        <source>average</source>
        <translation>전체 평균</translation>
    </message>
    <message>
        <source>reference: %1</source>
        <translation>기준 전극: %1</translation>
    </message>
    <message>
        <source>as recorded</source>
        <translation>기록된 그대로</translation>
    </message>
    <message>
        <source>cleaning: %1</source>
        <translation>정제: %1</translation>
    </message>
    <message>
        <source>Usual for the task</source>
        <translation>과제별 기본값</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>ICA and limits</source>
        <translation>ICA와 한계값</translation>
    </message>
    <message>
        <source>Autoreject</source>
        <translation>Autoreject</translation>
    </message>
    <message>
        <source>At %1 Hz the signal holds nothing above %2 Hz.</source>
        <translation>샘플링 주파수가 %1 Hz인 신호에는 %2 Hz를 넘는 성분이 없습니다.</translation>
    </message>
    <message>
        <source>Choose a lower band or a higher rate.</source>
        <translation>대역을 낮추거나 샘플링 주파수를 높이세요.</translation>
    </message>
    <message>
        <source>There is no EEG channel that every recording has.</source>
        <translation>모든 기록에 공통인 EEG 채널이 없습니다.</translation>
    </message>
    <message>
        <source>Check the channels&apos; names and kinds, or analyse the recordings one by one.</source>
        <translation>채널의 이름과 종류를 확인하거나 기록을 하나씩 분석하세요.</translation>
    </message>
    <message>
        <source>The recordings differ in their channels; the %1 that all have are used.</source>
        <translation>기록마다 채널이 달라 공통 채널 %1개를 사용합니다.</translation>
    </message>
    <message>
        <source>The recordings differ in their rate, and are resampled to %1 Hz.</source>
        <translation>기록마다 샘플링 주파수가 달라 %1 Hz로 리샘플링합니다.</translation>
    </message>
    <message>
        <source>A trial would have fewer than %1 samples.</source>
        <translation>한 시행의 샘플이 %1개 미만이 됩니다.</translation>
    </message>
    <message>
        <source>Check the recording&apos;s rate and the length of its segments.</source>
        <translation>기록의 샘플링 주파수와 세그먼트 길이를 확인하세요.</translation>
    </message>
    <message>
        <source>The trials end %1 ms after the stimulus, and no peak is looked for beyond that.</source>
        <translation>시행이 자극 후 %1 ms에 끝나므로 그 이후의 정점은 찾지 않습니다.</translation>
    </message>
    <message>
        <source>Centro-parietal</source>
        <translation>중심-두정부</translation>
    </message>
    <message>
        <source>Fronto-central</source>
        <translation>전두-중심부</translation>
    </message>
    <message>
        <source>Parietal</source>
        <translation>두정부</translation>
    </message>
    <message>
        <source>Occipital</source>
        <translation>후두부</translation>
    </message>
    <message>
        <source>Left temporal</source>
        <translation>좌측 측두부</translation>
    </message>
    <message>
        <source>Right temporal</source>
        <translation>우측 측두부</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>모든 채널</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>채널 %n개</numerusform>
        </translation>
    </message>
    <message>
        <source>µV²</source>
        <translation>µV²</translation>
    </message>
    <message>
        <source>%1 Hz at %2</source>
        <translation>%2에서 %1 Hz</translation>
    </message>
    <message>
        <source>%1 power</source>
        <translation>%1 파워</translation>
    </message>
    <message>
        <source>%1 to %2 Hz, all channels</source>
        <translation>%1~%2 Hz, 모든 채널</translation>
    </message>
    <message>
        <source>There is no EEG channel %1.</source>
        <translation>EEG 채널 중에 %1 채널이 없습니다.</translation>
    </message>
    <message>
        <source>The channels are: %1.</source>
        <translation>채널 목록: %1.</translation>
    </message>
    <message>
        <source>targets</source>
        <translation>표적 자극</translation>
    </message>
    <message>
        <source>standards</source>
        <translation>표준 자극</translation>
    </message>
    <message>
        <source>stimuli</source>
        <translation>모든 자극</translation>
    </message>
    <message>
        <source>plain epochs</source>
        <translation>단순 에포크</translation>
    </message>
    <message>
        <source>events %1</source>
        <translation>이벤트 %1</translation>
    </message>
    <message>
        <source>ICA was skipped: it needs %1 good channels and some seconds of signal.</source>
        <translation>ICA를 건너뛰었습니다: 양호한 채널 %1개와 몇 초 이상의 신호가 필요합니다.</translation>
    </message>
    <message>
        <source>ICA removed %1 of %2 components.</source>
        <translation>ICA로 성분 %2개 중 %1개를 제거했습니다.</translation>
    </message>
    <message>
        <source>%1 is %2, and was repaired from the other channels.</source>
        <translation>%1 채널(%2)을 다른 채널로 보간했습니다.</translation>
    </message>
    <message>
        <source>%1 is %2, and cannot be repaired for want of positions.</source>
        <translation>%1 채널(%2)은 전극 위치 정보가 없어 보간할 수 없습니다.</translation>
    </message>
    <message>
        <source>The reference %1 is not among the EEG channels.</source>
        <translation>기준 전극 %1이(가) EEG 채널에 없습니다.</translation>
    </message>
    <message>
        <source>Choose average, or from: %1.</source>
        <translation>average 또는 다음 중에서 선택하세요: %1.</translation>
    </message>
    <message>
        <source>The limits of ±%1 µV and %2 µV/ms drop most trials. Check the unit, or clean with autoreject, which fits its limits to the recording.</source>
        <translation>한계값 ±%1 µV와 %2 µV/ms로는 대부분의 시행이 제외됩니다. 단위를 확인하거나, 한계값을 기록에 맞추는 autoreject로 정제하세요.</translation>
    </message>
    <message>
        <source>Autoreject chose limits of %1 to %2 µV, κ = %3 and ρ = %4.</source>
        <translation>Autoreject가 선택한 값은 한계값 %1~%2 µV, κ = %3, ρ = %4입니다.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>표적</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>표준</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>에포크</translation>
    </message>
    <message>
        <source>%1 µV at %2</source>
        <translation>%2에서 %1 µV</translation>
    </message>
    <message>
        <source>%1 µV/ms at %2</source>
        <translation>%2에서 %1 µV/ms</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s) over the limit, most of all %1</source>
        <translation>
            <numerusform>채널 %n개가 한계값 초과, 가장 심한 채널은 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>유지</translation>
    </message>
    <message numerus="yes">
        <source>Kept, with %n channel(s) repaired</source>
        <translation>
            <numerusform>유지, 채널 %n개 보간</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has no times.</source>
        <translation>표에 시간 정보가 없습니다.</translation>
    </message>
    <message>
        <source>Add a column titled time_ms, or give the sample rate (--rate).</source>
        <translation>제목이 time_ms인 열을 추가하거나 샘플링 주파수를 지정하세요(--rate).</translation>
    </message>
    <message>
        <source>The table has no times. It was read at %1 Hz, starting at the stimulus.</source>
        <translation>표에 시간 정보가 없습니다. 자극 시점부터 %1 Hz로 읽었습니다.</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>파형 %1</translation>
    </message>
    <message>
        <source>A table needs a time column and a column per trace, with %1 samples or more. A sheet needs the columns patient and file.</source>
        <translation>표에는 시간 열과 파형별 열이 있어야 하고 샘플이 %1개 이상이어야 합니다. 시트에는 patient 열과 file 열이 필요합니다.</translation>
    </message>
    <message>
        <source>Row %1 holds no numbers, and was left out.</source>
        <translation>숫자가 없는 %1행을 제외했습니다.</translation>
    </message>
    <message>
        <source>Column %1, %2, holds no trace, and was left out.</source>
        <translation>파형이 없는 %1열(%2)을 제외했습니다.</translation>
    </message>
    <message>
        <source>The row has more cells than there are titles.</source>
        <translation>행의 셀이 열 제목보다 많습니다.</translation>
    </message>
    <message>
        <source>Remove the extra cell. With decimal commas, separate the cells by semicolons.</source>
        <translation>남는 셀을 제거하세요. 소수점으로 쉼표를 쓴다면 셀을 세미콜론으로 구분하세요.</translation>
    </message>
    <message>
        <source>%1 is no unit of voltage.</source>
        <translation>%1은(는) 전압 단위가 아닙니다.</translation>
    </message>
    <message>
        <source>Use V, mV, µV or nV.</source>
        <translation>V, mV, µV 또는 nV를 사용하세요.</translation>
    </message>
    <message>
        <source>click</source>
        <translation>클릭음</translation>
    </message>
    <message>
        <source>%1 kHz tone</source>
        <translation>%1 kHz 톤</translation>
    </message>
    <message>
        <source>This BIDS folder holds no EEG.</source>
        <translation>이 BIDS 폴더에는 EEG가 없습니다.</translation>
    </message>
    <message>
        <source>Check that its recordings were downloaded, and are named like %1.</source>
        <translation>기록을 내려받았는지, 이름이 %1 형식인지 확인하세요.</translation>
    </message>
    <message>
        <source>Sessions with no date may end up in one visit.</source>
        <translation>날짜가 없는 세션은 한 내원으로 합쳐질 수 있습니다.</translation>
    </message>
    <message>
        <source>Some subjects are not listed, and so have no label.</source>
        <translation>일부 피험자는 목록에 없어 레이블이 없습니다.</translation>
    </message>
    <message>
        <source>Export the records from BioSigRZ again.</source>
        <translation>BioSigRZ에서 기록을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The column %1 is missing.</source>
        <translation>%1 열이 없습니다.</translation>
    </message>
    <message>
        <source>Row %1 ends after %2 of %3 samples, and was read as far as it goes.</source>
        <translation>데이터 %1행이 샘플 %3개 중 %2개에서 끝나, 있는 데까지 읽었습니다.</translation>
    </message>
    <message>
        <source>Keep the .vhdr, .vmrk and .eeg files together.</source>
        <translation>.vhdr, .vmrk, .eeg 파일을 같은 폴더에 두세요.</translation>
    </message>
    <message>
        <source>The header does not state %1.</source>
        <translation>헤더에 %1 항목이 없습니다.</translation>
    </message>
    <message>
        <source>%1 is %2, which cannot be read.</source>
        <translation>%1 값(%2)을 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>기록을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>There is no marker file, or it is empty, and so there are no events.</source>
        <translation>마커 파일이 없거나 비어 있어 이벤트가 없습니다.</translation>
    </message>
    <message>
        <source>Intervals that the file marks as bad are analysed like the rest.</source>
        <translation>파일에 불량으로 표시된 구간도 나머지와 똑같이 분석합니다.</translation>
    </message>
    <message>
        <source>The data is stored channel by channel, and ends before the last channel.</source>
        <translation>데이터가 채널별로 저장되어 있는데 마지막 채널 전에 끝납니다.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>There are %1 numbers for %2 channels.</source>
        <translation>채널은 %2개인데 숫자는 %1개입니다.</translation>
    </message>
    <message>
        <source>The file that the header names is not in its folder, so %1 was read.</source>
        <translation>헤더가 가리키는 파일이 폴더에 없어 %1 파일을 읽었습니다.</translation>
    </message>
    <message>
        <source>The header names %1, which was read, though %2 lies beside it.</source>
        <translation>같은 폴더에 %2 파일이 있지만 헤더가 가리키는 %1 파일을 읽었습니다.</translation>
    </message>
    <message>
        <source>Two columns stand for %1.</source>
        <translation>%1에 해당하는 열이 두 개입니다.</translation>
    </message>
    <message>
        <source>Rename or remove one of them.</source>
        <translation>둘 중 하나의 이름을 바꾸거나 제거하세요.</translation>
    </message>
    <message>
        <source>A cohort sheet has from 1 to %L1 rows below its titles.</source>
        <translation>코호트 시트에는 제목 아래에 1~%L1개의 행이 있어야 합니다.</translation>
    </message>
    <message>
        <source>Give it a row per recording, or split it.</source>
        <translation>기록마다 한 행씩 입력하거나 시트를 나누세요.</translation>
    </message>
    <message>
        <source>The column %1 is empty.</source>
        <translation>%1 열이 비어 있습니다.</translation>
    </message>
    <message>
        <source>%1 does not fit the column %2.</source>
        <translation>%1 값은 %2 열에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>Use at most %1 ordinary characters.</source>
        <translation>일반 문자를 %1자 이하로 사용하세요.</translation>
    </message>
    <message>
        <source>The date %1 can be read in two ways.</source>
        <translation>날짜 %1은(는) 두 가지로 읽을 수 있습니다.</translation>
    </message>
    <message>
        <source>Say whether the day or the month comes first (--dates day-first or month-first).</source>
        <translation>일과 월 중 무엇이 먼저인지 지정하세요(--dates day-first 또는 month-first).</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>날짜는 2024-01-31 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>Give the patient&apos;s id.</source>
        <translation>환자 ID를 입력하세요.</translation>
    </message>
    <message>
        <source>Use female, male or other, or leave it empty.</source>
        <translation>female, male, other 중 하나를 입력하거나 비워 두세요.</translation>
    </message>
    <message>
        <source>Use active, passive or rest, or leave it empty.</source>
        <translation>active, passive, rest 중 하나를 입력하거나 비워 두세요.</translation>
    </message>
    <message>
        <source>Name the recording&apos;s file, relative to the sheet.</source>
        <translation>기록 파일을 시트 기준의 상대 경로로 입력하세요.</translation>
    </message>
    <message>
        <source>Use left, right or both, or leave it empty.</source>
        <translation>left, right, both 중 하나를 입력하거나 비워 두세요.</translation>
    </message>
    <message>
        <source>Give the level in dB.</source>
        <translation>강도를 dB 단위로 입력하세요.</translation>
    </message>
    <message>
        <source>Give the age in years.</source>
        <translation>연령을 만 나이로 입력하세요.</translation>
    </message>
    <message>
        <source>The program that reads it, %1, cannot be started.</source>
        <translation>이 파일을 읽는 프로그램(%1)을 시작할 수 없습니다.</translation>
    </message>
    <message>
        <source>Install Aurium again.</source>
        <translation>Aurium을 다시 설치하세요.</translation>
    </message>
    <message>
        <source>The file is damaged: the library that reads its format failed on it.</source>
        <translation>파일이 손상되었습니다: 이 형식을 읽는 라이브러리에서 오류가 났습니다.</translation>
    </message>
    <message>
        <source>The header has no number for %1.</source>
        <translation>헤더에 %1의 숫자 값이 없습니다.</translation>
    </message>
    <message>
        <source>Copy the file from the recording system again.</source>
        <translation>기록 장비에서 파일을 다시 복사하세요.</translation>
    </message>
    <message>
        <source>There is no data below the settings.</source>
        <translation>설정 아래에 데이터가 없습니다.</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are taken as the response, as the system&apos;s own programs do.</source>
        <translation>장비 자체 프로그램과 마찬가지로 %2행 중 처음 %1행만 반응으로 사용합니다.</translation>
    </message>
    <message>
        <source>Export the session from Eclipse again.</source>
        <translation>Eclipse에서 세션을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>%1 is missing or not a number.</source>
        <translation>%1 항목이 없거나 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>The waveform lacks two buffers of one length, IPSI_A_Raw and IPSI_B_Raw.</source>
        <translation>파형에 길이가 같은 두 버퍼(IPSI_A_Raw와 IPSI_B_Raw)가 없습니다.</translation>
    </message>
    <message>
        <source>One buffer of %1 is empty, so the other is taken alone.</source>
        <translation>버퍼 하나가 비어 있어 %1에는 나머지 버퍼만 사용합니다.</translation>
    </message>
    <message>
        <source>It defines a document type, which no export does.</source>
        <translation>내보낸 파일에는 없어야 할 문서 형식(DTD) 정의가 있습니다.</translation>
    </message>
    <message>
        <source>The file ends early. The waveforms before that were read.</source>
        <translation>파일이 중간에 끝납니다. 그 앞의 파형은 읽었습니다.</translation>
    </message>
    <message>
        <source>The XML is damaged: %1</source>
        <translation>XML이 손상되었습니다: %1</translation>
    </message>
    <message>
        <source>The file holds no waveform.</source>
        <translation>파일에 파형이 없습니다.</translation>
    </message>
    <message>
        <source>The Eclipse format is read by its vendor&apos;s description, and has not been tried on a real export. Compare the amplitudes and latencies with the device&apos;s.</source>
        <translation>Eclipse 형식은 제조사의 설명에 따라 읽으며, 실제로 내보낸 파일로는 시험하지 않았습니다. 진폭과 잠복기를 장비의 값과 비교하세요.</translation>
    </message>
    <message>
        <source>Its channels differ too much in their rates.</source>
        <translation>채널 간 샘플링 주파수 차이가 너무 큽니다.</translation>
    </message>
    <message>
        <source>Export the EEG channels alone.</source>
        <translation>EEG 채널만 내보내세요.</translation>
    </message>
    <message>
        <source>The header does not give the length, which was taken from the file&apos;s size.</source>
        <translation>헤더에 길이가 없어 파일 크기로 길이를 구했습니다.</translation>
    </message>
    <message>
        <source>The file goes on after the end that its header gives. The rest was not read.</source>
        <translation>헤더에 적힌 끝 이후에도 파일이 이어집니다. 나머지는 읽지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 holds a waveform and not codes, so no events were taken from it.</source>
        <translation>코드가 아닌 파형이 들어 있어 %1 채널에서는 이벤트를 가져오지 않았습니다.</translation>
    </message>
    <message>
        <source>Trigger bits that are high throughout (%1) were taken out of the codes.</source>
        <translation>계속 켜져 있는 트리거 비트(%1)를 코드에서 제외했습니다.</translation>
    </message>
    <message>
        <source>The file ends within its header.</source>
        <translation>파일이 헤더 중간에서 끝납니다.</translation>
    </message>
    <message>
        <source>The header is damaged: it gives %1 as %2.</source>
        <translation>헤더가 손상되었습니다: %1 항목의 값이 %2입니다.</translation>
    </message>
    <message>
        <source>The header holds no valid date of recording.</source>
        <translation>헤더에 유효한 기록 날짜가 없습니다.</translation>
    </message>
    <message>
        <source>a channel&apos;s range</source>
        <translation>채널 범위</translation>
    </message>
    <message>
        <source>the samples in a record</source>
        <translation>레코드당 샘플 수</translation>
    </message>
    <message>
        <source>%1 has an empty range, so its voltage is unknown.</source>
        <translation>범위가 비어 있어 %1 채널의 전압을 알 수 없습니다.</translation>
    </message>
    <message>
        <source>the number of records</source>
        <translation>레코드 수</translation>
    </message>
    <message>
        <source>a record&apos;s length</source>
        <translation>레코드 길이</translation>
    </message>
    <message>
        <source>the number of channels</source>
        <translation>채널 수</translation>
    </message>
    <message>
        <source>It claims %1 channels; the limit is from 1 to %L2.</source>
        <translation>채널이 %1개로 적혀 있으나 허용 범위는 1~%L2개입니다.</translation>
    </message>
    <message>
        <source>Export the recording again, with the channels that you need.</source>
        <translation>필요한 채널만 골라 기록을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an EEG has between 10 Hz and 100 kHz.</source>
        <translation>샘플링 주파수가 %1 Hz로 계산되지만 EEG는 10 Hz~100 kHz여야 합니다.</translation>
    </message>
    <message>
        <source>It holds no signal.</source>
        <translation>신호가 들어 있지 않습니다.</translation>
    </message>
    <message>
        <source>It is longer than the limit of %1 hours.</source>
        <translation>길이가 한도인 %1시간을 넘습니다.</translation>
    </message>
    <message>
        <source>Export it in parts.</source>
        <translation>여러 부분으로 나누어 내보내세요.</translation>
    </message>
    <message>
        <source>%1 was resampled from %2 to %3 Hz.</source>
        <translation>채널 %1의 신호를 %2 Hz에서 %3 Hz로 리샘플링했습니다.</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 samples, and was read as far as it goes.</source>
        <translation>데이터가 샘플 %2개 중 %1개에서 끝나, 있는 데까지 읽었습니다.</translation>
    </message>
    <message numerus="yes">
        <source>The recording has %n gap(s). No filter or trial reaches across one.</source>
        <translation>
            <numerusform>기록에 끊긴 곳이 %n군데 있습니다. 필터와 시행은 끊긴 곳을 넘어가지 않습니다.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n marker(s) outside the signal.</source>
        <translation>
            <numerusform>제외됨: 신호 범위 밖의 마커 %n개.</numerusform>
        </translation>
    </message>
    <message>
        <source>No channel was recognised as EEG.</source>
        <translation>EEG로 인식된 채널이 없습니다.</translation>
    </message>
    <message>
        <source>The amplitudes are too small for a scalp EEG (SD under %1 µV). Check the unit.</source>
        <translation>두피 EEG로 보기에는 진폭이 너무 작습니다(SD %1 µV 미만). 단위를 확인하세요.</translation>
    </message>
    <message>
        <source>The amplitudes are too large for a scalp EEG (SD over %1 µV). Check the unit.</source>
        <translation>두피 EEG로 보기에는 진폭이 너무 큽니다(SD %1 µV 초과). 단위를 확인하세요.</translation>
    </message>
    <message>
        <source>The column %1 holds no numbers, and was left out.</source>
        <translation>숫자가 없는 %1 열을 제외했습니다.</translation>
    </message>
    <message>
        <source>Add a column titled time_s, or give the sample rate (--rate).</source>
        <translation>제목이 time_s인 열을 추가하거나 샘플링 주파수를 지정하세요(--rate).</translation>
    </message>
    <message>
        <source>The times have no unit, and were read as %1.</source>
        <translation>시간에 단위가 없어 %1 단위로 읽었습니다.</translation>
    </message>
    <message>
        <source>The times do not advance.</source>
        <translation>시간 값이 증가하지 않습니다.</translation>
    </message>
    <message>
        <source>%1 is no mean and SD in ms.</source>
        <translation>%1은(는) ms 단위의 평균과 SD가 아닙니다.</translation>
    </message>
    <message>
        <source>Write it like 5.47 (0.12), or leave it empty.</source>
        <translation>5.47 (0.12) 형식으로 입력하거나 비워 두세요.</translation>
    </message>
    <message>
        <source>Start each row with the level, and title the other columns I, III, V, I-III, III-V and I-V.</source>
        <translation>각 행은 강도로 시작하고, 나머지 열의 제목은 I, III, V, I-III, III-V, I-V로 지정하세요.</translation>
    </message>
    <message>
        <source>There are no norms in the table.</source>
        <translation>표에 정상치가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is no level, or is there twice.</source>
        <translation>%1은(는) 강도가 아니거나 중복되었습니다.</translation>
    </message>
    <message>
        <source>The cell in column %1 is empty.</source>
        <translation>%1 열의 셀이 비어 있습니다.</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a number that fits there.</source>
        <translation>%2 열의 %1 값은 그 자리에 맞는 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>Put the right value there, or export the file again.</source>
        <translation>올바른 값을 입력하거나 파일을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>IHS SmartEP export</source>
        <translation>IHS SmartEP 내보내기 파일</translation>
    </message>
    <message>
        <source>TDT BioSigRZ export</source>
        <translation>TDT BioSigRZ 내보내기 파일</translation>
    </message>
    <message>
        <source>ABR table</source>
        <translation>ABR 표</translation>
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
        <translation>EEG 표</translation>
    </message>
    <message>
        <source>This marker file has no header beside it.</source>
        <translation>이 마커 파일과 같은 폴더에 헤더 파일이 없습니다.</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an ABR has between 2 kHz and 1 MHz.</source>
        <translation>샘플링 주파수가 %1 Hz로 계산되지만 ABR은 2 kHz~1 MHz여야 합니다.</translation>
    </message>
    <message>
        <source>Check that this is an ABR and that its times have the right unit.</source>
        <translation>ABR이 맞는지, 시간 단위가 올바른지 확인하세요.</translation>
    </message>
    <message>
        <source>The trace %1 runs from %2 to %3 ms, where there is no brainstem response.</source>
        <translation>파형 %1의 구간은 %2~%3 ms로, 뇌간 반응이 나타나지 않는 구간입니다.</translation>
    </message>
    <message>
        <source>Check that the file is complete and that its times count from the stimulus.</source>
        <translation>파일이 온전한지, 시간이 자극 시점 기준인지 확인하세요.</translation>
    </message>
    <message>
        <source>The trace %1 holds a number too large for a voltage.</source>
        <translation>파형 %1에 전압으로 보기에는 너무 큰 숫자가 있습니다.</translation>
    </message>
    <message>
        <source>Export the file again.</source>
        <translation>파일을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>There is no sheet %1.</source>
        <translation>%1 시트가 없습니다.</translation>
    </message>
    <message>
        <source>Its sheets are: %1.</source>
        <translation>시트 목록: %1.</translation>
    </message>
    <message>
        <source>The sheet %1 holds no traces, and was left out.</source>
        <translation>파형이 없는 %1 시트를 제외했습니다.</translation>
    </message>
    <message>
        <source>The sheets %1 were read as one recording. If they are of different patients, import them one by one (--sheet).</source>
        <translation>여러 시트(%1)를 하나의 기록으로 읽었습니다. 서로 다른 환자의 시트라면 하나씩 가져오세요(--sheet).</translation>
    </message>
    <message>
        <source>The ear was taken from the name of the sheet %1.</source>
        <translation>귀의 좌우는 %1 시트의 이름에서 가져왔습니다.</translation>
    </message>
    <message>
        <source>The ear is not stated.</source>
        <translation>어느 쪽 귀인지 명시되지 않았습니다.</translation>
    </message>
    <message>
        <source>The ear is not stated for some traces.</source>
        <translation>일부 파형은 어느 쪽 귀인지 명시되지 않았습니다.</translation>
    </message>
    <message>
        <source>The level is not stated.</source>
        <translation>강도가 명시되지 않았습니다.</translation>
    </message>
    <message>
        <source>The level is not stated for some traces.</source>
        <translation>일부 파형은 강도가 명시되지 않았습니다.</translation>
    </message>
    <message>
        <source>An amplitude of %1 µV (SD) is not that of an ABR. Check the unit.</source>
        <translation>진폭 %1 µV(SD)는 ABR의 진폭으로 볼 수 없습니다. 단위를 확인하세요.</translation>
    </message>
    <message>
        <source>This is not an Aurium model file, or it is incomplete.</source>
        <translation>Aurium 모델 파일이 아니거나 불완전한 파일입니다.</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported, or copy it again.</source>
        <translation>Aurium에서 내보낸 파일을 선택하거나 다시 복사하세요.</translation>
    </message>
    <message>
        <source>No column is titled Average.</source>
        <translation>제목이 Average인 열이 없습니다.</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 points, and was read as far as it goes.</source>
        <translation>데이터가 포인트 %2개 중 %1개에서 끝나, 있는 데까지 읽었습니다.</translation>
    </message>
    <message>
        <source>Export the recording from SmartEP again.</source>
        <translation>SmartEP에서 기록을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>A data point is missing or repeated.</source>
        <translation>데이터 포인트가 빠졌거나 중복되었습니다.</translation>
    </message>
    <message>
        <source>The row %1 is missing.</source>
        <translation>%1 행이 없습니다.</translation>
    </message>
    <message>
        <source>Masking</source>
        <translation>차폐</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>텍스트가 유니코드가 아니어서 %1 인코딩으로 읽었습니다. 이름이 깨져 보이면 다른 인코딩을 선택하세요(--encoding).</translation>
    </message>
    <message>
        <source>This Office file is in the old format, or has a password.</source>
        <translation>이 Office 파일은 이전 형식이거나 암호가 설정되어 있습니다.</translation>
    </message>
    <message>
        <source>Save it as xlsx without a password, or as CSV.</source>
        <translation>암호 없는 xlsx 또는 CSV로 저장하세요.</translation>
    </message>
    <message>
        <source>This is neither text nor a format that Aurium reads.</source>
        <translation>텍스트도 아니고 Aurium이 읽을 수 있는 형식도 아닙니다.</translation>
    </message>
    <message>
        <source>Export the recording as BrainVision, EDF, BDF, GDF, EEGLAB, CSV or xlsx.</source>
        <translation>기록을 BrainVision, EDF, BDF, GDF, EEGLAB, CSV 또는 xlsx로 내보내세요.</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <translation>닫히지 않은 따옴표가 있습니다.</translation>
    </message>
    <message>
        <source>Close or remove it.</source>
        <translation>따옴표를 닫거나 제거하세요.</translation>
    </message>
    <message>
        <source>The table is past the limit of %L1 rows, %L2 columns or %L3 cells.</source>
        <translation>표가 한도(행 %L1개, 열 %L2개 또는 셀 %L3개)를 넘습니다.</translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation>더 작은 파일로 나누세요.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>파일이 비어 있습니다.</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>다시 내보내세요.</translation>
    </message>
    <message>
        <source>The time steps are uneven at %1.</source>
        <translation>시간 간격이 %1 지점에서 고르지 않습니다.</translation>
    </message>
    <message>
        <source>Look for a missing or repeated row, or export the times with more decimals.</source>
        <translation>빠졌거나 중복된 행이 있는지 확인하거나, 시간의 소수 자릿수를 늘려 내보내세요.</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, 시트 %2</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>통합 문서의 압축을 푼 크기가 한도인 %1 MB를 넘습니다.</translation>
    </message>
    <message>
        <source>This is a zip archive, but no xlsx workbook, or a damaged one.</source>
        <translation>zip 압축 파일이지만 xlsx 통합 문서가 아니거나 손상되었습니다.</translation>
    </message>
    <message>
        <source>Save it again as xlsx or CSV. Unpack an archive of recordings first.</source>
        <translation>xlsx 또는 CSV로 다시 저장하세요. 기록을 묶은 압축 파일이라면 먼저 압축을 푸세요.</translation>
    </message>
    <message>
        <source>The cohort has no labelled %1 that the model can read.</source>
        <translation>코호트에 레이블이 있으면서 모델이 읽을 수 있는 %1 기록이 없습니다.</translation>
    </message>
    <message>
        <source>Choose a cohort that was recorded as the model&apos;s was.</source>
        <translation>모델의 학습 코호트와 같은 방식으로 기록한 코호트를 선택하세요.</translation>
    </message>
    <message>
        <source>Left out as unlike the model&apos;s recordings: %1.</source>
        <translation>모델의 학습 기록과 달라 제외했습니다: %1.</translation>
    </message>
    <message>
        <source>The network&apos;s loss has run away.</source>
        <translation>신경망의 손실이 발산했습니다.</translation>
    </message>
    <message>
        <source>Lower the learning rate.</source>
        <translation>학습률을 낮추세요.</translation>
    </message>
    <message>
        <source>The trials hold no band of frequencies.</source>
        <translation>시행에 포함되는 주파수 대역이 없습니다.</translation>
    </message>
    <message>
        <source>Set a wider band or a longer window.</source>
        <translation>대역을 넓히거나 구간을 늘리세요.</translation>
    </message>
    <message>
        <source>XGBoost has failed: %1</source>
        <translation>XGBoost가 실패했습니다: %1</translation>
    </message>
    <message>
        <source>Check the recordings&apos; units, or train another kind.</source>
        <translation>기록의 단위를 확인하거나 다른 종류의 모델을 학습시키세요.</translation>
    </message>
    <message>
        <source>An ensemble of the kinds that suit the data, weighted on validation patients</source>
        <translation>데이터에 맞는 종류들을 검증 환자로 가중한 앙상블</translation>
    </message>
    <message>
        <source>Trend descriptor and Siamese autoencoder into a ν-SVM (Liu et al. 2021)</source>
        <translation>추세 기술자와 샴 오토인코더 기반 ν-SVM (Liu et al. 2021)</translation>
    </message>
    <message>
        <source>Siamese autoencoder with its own label head</source>
        <translation>자체 레이블 헤드가 있는 샴 오토인코더</translation>
    </message>
    <message>
        <source>Trend descriptor into a ν-SVM</source>
        <translation>추세 기술자 기반 ν-SVM</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of an autoencoder (Li et al. 2022)</source>
        <translation>좌우를 고려한 오토인코더 메타 학습 (Li et al. 2022)</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of a Siamese autoencoder (Li et al. 2022)</source>
        <translation>좌우를 고려한 샴 오토인코더 메타 학습 (Li et al. 2022)</translation>
    </message>
    <message>
        <source>Meta-learning of an autoencoder, without the ears</source>
        <translation>좌우를 고려하지 않은 오토인코더 메타 학습</translation>
    </message>
    <message>
        <source>Meta-learning of a Siamese autoencoder, without the ears</source>
        <translation>좌우를 고려하지 않은 샴 오토인코더 메타 학습</translation>
    </message>
    <message>
        <source>Autoencoder with a label head, on sliding windows</source>
        <translation>슬라이딩 윈도에 적용하는, 레이블 헤드가 있는 오토인코더</translation>
    </message>
    <message>
        <source>Band covariances in the tangent space, into a logistic regression</source>
        <translation>접공간의 대역 공분산 기반 로지스틱 회귀</translation>
    </message>
    <message>
        <source>Band power into a logistic regression</source>
        <translation>대역 파워 기반 로지스틱 회귀</translation>
    </message>
    <message>
        <source>Power by octave and time, into a logistic regression</source>
        <translation>옥타브별·시간별 파워 기반 로지스틱 회귀</translation>
    </message>
    <message>
        <source>The smoothed waveform into a logistic regression</source>
        <translation>평활화한 파형 기반 로지스틱 회귀</translation>
    </message>
    <message>
        <source>EEGNet, a compact convolutional network (Hong et al. 2023)</source>
        <translation>소형 합성곱 신경망 EEGNet (Hong et al. 2023)</translation>
    </message>
    <message>
        <source>Four dense layers on seconds of resting EEG (Allgaier et al. 2021)</source>
        <translation>초 단위의 안정 상태 EEG에 적용하는 완전 연결층 4개 (Allgaier et al. 2021)</translation>
    </message>
    <message>
        <source>Shallow convolutional network (Schirrmeister et al. 2017)</source>
        <translation>얕은 합성곱 신경망 (Schirrmeister et al. 2017)</translation>
    </message>
    <message>
        <source>Deep convolutional network (Schirrmeister et al. 2017)</source>
        <translation>심층 합성곱 신경망 (Schirrmeister et al. 2017)</translation>
    </message>
    <message>
        <source>Convolutional recurrent attention model (Zhang et al. 2019)</source>
        <translation>합성곱 순환 어텐션 모델 (Zhang et al. 2019)</translation>
    </message>
    <message>
        <source>ν-SVM on the trace itself</source>
        <translation>파형 자체에 적용하는 ν-SVM</translation>
    </message>
    <message>
        <source>ν-SVM on one channel&apos;s series, by default alpha at Pz (Hong et al. 2023)</source>
        <translation>한 채널의 시계열(기본값은 Pz의 알파)에 적용하는 ν-SVM (Hong et al. 2023)</translation>
    </message>
    <message>
        <source>Common spatial patterns of normalised covariances, into a discriminant</source>
        <translation>정규화 공분산의 공통 공간 패턴 기반 판별 분석</translation>
    </message>
    <message>
        <source>Boosted trees on the trace</source>
        <translation>파형 기반 부스팅 트리</translation>
    </message>
    <message>
        <source>Boosted trees on band power</source>
        <translation>대역 파워 기반 부스팅 트리</translation>
    </message>
    <message>
        <source>An autoencoder&apos;s code into boosted trees</source>
        <translation>오토인코더 잠재 코드 기반 부스팅 트리</translation>
    </message>
    <message>
        <source>There is no model kind %1.</source>
        <translation>모델 종류 중에 %1은(는) 없습니다.</translation>
    </message>
    <message>
        <source>The kinds for ABR are: %1. Those for EEG are: %2.</source>
        <translation>ABR용 종류: %1. EEG용 종류: %2.</translation>
    </message>
    <message>
        <source>The training traces do not hold both ears, so there is no ear loss and no fine-tuning.</source>
        <translation>학습 파형에 양측 귀가 모두 있지는 않아 귀 손실과 미세 조정을 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>Give a span within %1..%2.</source>
        <translation>%1..%2 이내의 구간을 입력하세요.</translation>
    </message>
    <message>
        <source>Trials: a word, or event codes</source>
        <translation>시행: 단어 또는 이벤트 코드</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>과제</translation>
    </message>
    <message>
        <source>Window in ms, such as 0..500</source>
        <translation>ms 단위 구간(예: 0..500)</translation>
    </message>
    <message>
        <source>Band to keep, such as 8-13</source>
        <translation>유지할 대역(예: 8-13)</translation>
    </message>
    <message>
        <source>Band to remove</source>
        <translation>제거할 대역</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>정제</translation>
    </message>
    <message>
        <source>Rate in Hz</source>
        <translation>Hz 단위 샘플링 주파수</translation>
    </message>
    <message>
        <source>Most epochs</source>
        <translation>최대 에포크 수</translation>
    </message>
    <message>
        <source>Earliest epoch to keep</source>
        <translation>채택할 수 있는 가장 이른 에포크</translation>
    </message>
    <message>
        <source>Patience in epochs (0: never stop early)</source>
        <translation>조기 종료 대기 에포크 수(0: 조기 종료 안 함)</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>학습률</translation>
    </message>
    <message>
        <source>Samples or pairs in a batch</source>
        <translation>배치당 샘플 또는 쌍의 수</translation>
    </message>
    <message>
        <source>Balance the labels by sampling</source>
        <translation>표집으로 레이블 균형 맞추기</translation>
    </message>
    <message>
        <source>Train again, with the validation patients</source>
        <translation>검증 환자를 포함하여 재학습</translation>
    </message>
    <message>
        <source>Random gain in training (SD of its logarithm)</source>
        <translation>학습 시 무작위 이득(로그값의 SD)</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>드롭아웃</translation>
    </message>
    <message>
        <source>Filters in the first layer</source>
        <translation>첫 번째 층의 필터 수</translation>
    </message>
    <message>
        <source>Tasks in an episode</source>
        <translation>에피소드당 태스크 수</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s support set</source>
        <translation>태스크의 서포트 세트 파형 수</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s query set</source>
        <translation>태스크의 쿼리 세트 파형 수</translation>
    </message>
    <message>
        <source>Plain episodes before meta-learning</source>
        <translation>메타 학습 전 일반 에피소드 수</translation>
    </message>
    <message>
        <source>Virtual steps, and steps of fine-tuning</source>
        <translation>가상 스텝 및 미세 조정 스텝 수</translation>
    </message>
    <message>
        <source>Rate α of the virtual steps</source>
        <translation>가상 스텝의 학습률 α</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>트리 수</translation>
    </message>
    <message>
        <source>Depth of a tree</source>
        <translation>트리 깊이</translation>
    </message>
    <message>
        <source>Size of the code</source>
        <translation>잠재 코드의 크기</translation>
    </message>
    <message>
        <source>Size of a hidden layer</source>
        <translation>은닉층 크기</translation>
    </message>
    <message>
        <source>Weight of the code beside the trend</source>
        <translation>추세 대비 잠재 코드의 가중치</translation>
    </message>
    <message>
        <source>ν, as a share of its largest value</source>
        <translation>ν(최댓값에 대한 비율)</translation>
    </message>
    <message>
        <source>γ, times the number of features</source>
        <translation>γ(특징 수를 곱한 값)</translation>
    </message>
    <message>
        <source>C, times the number of features</source>
        <translation>C(특징 수를 곱한 값)</translation>
    </message>
    <message>
        <source>Trend window α</source>
        <translation>추세 윈도 α</translation>
    </message>
    <message>
        <source>Trend step β</source>
        <translation>추세 간격 β</translation>
    </message>
    <message>
        <source>Trend scope δ</source>
        <translation>추세 범위 δ</translation>
    </message>
    <message>
        <source>Trend margin μ</source>
        <translation>추세 마진 μ</translation>
    </message>
    <message>
        <source>Window in ms, such as 1..8</source>
        <translation>ms 단위 구간(예: 1..8)</translation>
    </message>
    <message>
        <source>Only this level, in dB</source>
        <translation>이 강도만 사용(dB)</translation>
    </message>
    <message>
        <source>Signal, in a cohort with both</source>
        <translation>두 신호가 모두 있는 코호트에서 쓸 신호</translation>
    </message>
    <message>
        <source>Runs with new folds</source>
        <translation>새 폴드로 실행할 횟수</translation>
    </message>
    <message>
        <source>Runs with shuffled labels</source>
        <translation>레이블을 섞어 실행할 횟수</translation>
    </message>
    <message>
        <source>There is no setting %1.</source>
        <translation>%1 설정은 없습니다.</translation>
    </message>
    <message>
        <source>The settings are: %1.</source>
        <translation>설정 목록: %1.</translation>
    </message>
    <message>
        <source>The band to remove covers the band to keep.</source>
        <translation>제거할 대역이 유지할 대역을 모두 덮습니다.</translation>
    </message>
    <message>
        <source>Change one of them.</source>
        <translation>둘 중 하나를 변경하세요.</translation>
    </message>
    <message>
        <source>With this trend_margin no point can rise or fall.</source>
        <translation>이 trend_margin 값으로는 어떤 점도 상승이나 하강으로 판정되지 않습니다.</translation>
    </message>
    <message>
        <source>Keep it at least 2 below trend_scope.</source>
        <translation>trend_scope보다 2 이상 작게 지정하세요.</translation>
    </message>
    <message>
        <source>The network module cannot be loaded: %1.</source>
        <translation>신경망 모듈을 불러올 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>Install Aurium again, or train a kind that needs no network, such as svm.</source>
        <translation>Aurium을 다시 설치하거나, svm처럼 신경망이 필요 없는 종류를 학습시키세요.</translation>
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
        <translation>우측 귀</translation>
    </message>
    <message>
        <source>Left ear</source>
        <translation>좌측 귀</translation>
    </message>
    <message>
        <source>Ear not stated</source>
        <translation>좌우 미기재</translation>
    </message>
    <message>
        <source>EEG</source>
        <translation>EEG</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>안구</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>심장</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>트리거</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>기타</translation>
    </message>
    <message>
        <source>Task not stated</source>
        <translation>과제 미기재</translation>
    </message>
    <message>
        <source>Active oddball</source>
        <translation>능동 오드볼</translation>
    </message>
    <message>
        <source>Passive oddball</source>
        <translation>수동 오드볼</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>안정 상태</translation>
    </message>
    <message numerus="yes">
        <source>%n EEG channel(s) at %1 Hz, %2:%3 min</source>
        <translation>
            <numerusform>EEG 채널 %n개, %1 Hz, %2분 %3초</numerusform>
        </translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>미기재</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>여성</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>남성</translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n세</numerusform>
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
        <translation>강도 미기재</translation>
    </message>
    <message>
        <source>Tinnitus: %1</source>
        <translation>이명: %1</translation>
    </message>
    <message>
        <source>Pitch %1 Hz</source>
        <translation>음높이 %1 Hz</translation>
    </message>
    <message>
        <source>THI %1 of 100</source>
        <translation>THI %1/100점</translation>
    </message>
    <message>
        <source>Annoyance %1 of 10</source>
        <translation>괴로움 %1/10점</translation>
    </message>
    <message>
        <source>Therapy: %1</source>
        <translation>치료: %1</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>명시 안 됨</translation>
    </message>
    <message>
        <source>right</source>
        <translation>우측</translation>
    </message>
    <message>
        <source>left</source>
        <translation>좌측</translation>
    </message>
    <message>
        <source>both ears</source>
        <translation>양측</translation>
    </message>
    <message>
        <source>in the head</source>
        <translation>머릿속</translation>
    </message>
    <message>
        <source>none</source>
        <translation>증상 없음</translation>
    </message>
    <message>
        <source>This folder holds a cohort sheet that is not simulated.</source>
        <translation>이 폴더에는 모의 데이터가 아닌 코호트 시트가 있습니다.</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>다른 폴더를 선택하세요.</translation>
    </message>
    <message>
        <source>There are too few patients to train on both labels and still test on others.</source>
        <translation>두 레이블을 모두 학습하고 다른 환자로 테스트하기에는 환자가 너무 적습니다.</translation>
    </message>
    <message>
        <source>Each label needs at least two patients, and many more for a useful model.</source>
        <translation>레이블마다 환자가 최소 2명 필요하며, 유용한 모델을 얻으려면 훨씬 많아야 합니다.</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>이 파일은 데이터베이스 자체입니다.</translation>
    </message>
    <message>
        <source>This is a folder or a working database, and no backup.</source>
        <translation>백업이 아니라 폴더이거나 사용 중인 데이터베이스입니다.</translation>
    </message>
    <message>
        <source>Copying the database</source>
        <translation>데이터베이스 복사 중</translation>
    </message>
    <message>
        <source>Checking the backup</source>
        <translation>백업 확인 중</translation>
    </message>
    <message>
        <source>There is no backup of that name.</source>
        <translation>해당 이름의 백업이 없습니다.</translation>
    </message>
    <message>
        <source>This is no backup, or a damaged one. Nothing was restored.</source>
        <translation>백업이 아니거나 손상된 백업입니다. 아무것도 복원하지 않았습니다.</translation>
    </message>
    <message>
        <source>Choose another one.</source>
        <translation>다른 백업을 선택하세요.</translation>
    </message>
    <message>
        <source>Restored %1.</source>
        <translation>%1 백업을 복원했습니다.</translation>
    </message>
    <message>
        <source>What the database held before is in %1.</source>
        <translation>복원 전의 데이터베이스 내용은 %1에 있습니다.</translation>
    </message>
    <message>
        <source>There is no cohort %1.</source>
        <translation>%1 코호트가 없습니다.</translation>
    </message>
    <message>
        <source>The cohorts are: %1.</source>
        <translation>코호트 목록: %1.</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>데이터베이스가 손상되었습니다.</translation>
    </message>
    <message>
        <source>Restore it from a backup.</source>
        <translation>백업에서 복원하세요.</translation>
    </message>
    <message>
        <source>Another program is writing to the database.</source>
        <translation>다른 프로그램이 데이터베이스에 쓰는 중입니다.</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>그 작업이 끝난 뒤 다시 시도하세요.</translation>
    </message>
    <message>
        <source>The disk is full, so this change was not stored.</source>
        <translation>디스크가 가득 차서 이 변경 사항을 저장하지 못했습니다.</translation>
    </message>
    <message>
        <source>Make room on it and try again.</source>
        <translation>디스크 공간을 확보한 뒤 다시 시도하세요.</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>데이터베이스를 사용할 수 없습니다(%1).</translation>
    </message>
    <message>
        <source>Check that the disk has space and that you may write to the file and its folder.</source>
        <translation>디스크에 여유 공간이 있는지, 파일과 폴더에 쓰기 권한이 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>%1 %2 Hz: %3 dB HL</source>
        <translation>%1 %2 Hz: %3 dB HL</translation>
    </message>
    <message>
        <source>The merged record said: %1</source>
        <translation>병합된 차트의 내용: %1</translation>
    </message>
    <message>
        <source>A record cannot be merged with itself.</source>
        <translation>같은 차트끼리는 병합할 수 없습니다.</translation>
    </message>
    <message>
        <source>Choose another id.</source>
        <translation>다른 ID를 선택하세요.</translation>
    </message>
    <message>
        <source>%1 and %2 have different birth dates, and may be two people.</source>
        <translation>%1 환자와 %2 환자는 생년월일이 달라 서로 다른 사람일 수 있습니다.</translation>
    </message>
    <message>
        <source>If they are one, correct the wrong date first.</source>
        <translation>같은 사람이라면 잘못된 날짜를 먼저 수정하세요.</translation>
    </message>
    <message>
        <source>Also recorded as %1.</source>
        <translation>다음으로도 등록되었습니다: %1.</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>%1 모델이 없습니다.</translation>
    </message>
    <message>
        <source>Train one, or import a model file.</source>
        <translation>모델을 학습시키거나 모델 파일을 가져오세요.</translation>
    </message>
    <message>
        <source>The models are: %1.</source>
        <translation>모델 목록: %1.</translation>
    </message>
    <message>
        <source>There is a model named %1 already.</source>
        <translation>이름이 %1인 모델이 이미 있습니다.</translation>
    </message>
    <message>
        <source>Choose another name, or delete that model first.</source>
        <translation>다른 이름을 선택하거나 그 모델을 먼저 삭제하세요.</translation>
    </message>
    <message>
        <source>The example cannot be changed.</source>
        <translation>예시는 변경할 수 없습니다.</translation>
    </message>
    <message>
        <source>Give your table a name of its own.</source>
        <translation>표에 별도의 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>There is a patient with the id %1 already.</source>
        <translation>ID가 %1인 환자가 이미 있습니다.</translation>
    </message>
    <message>
        <source>There is no patient %1.</source>
        <translation>%1 환자가 없습니다.</translation>
    </message>
    <message>
        <source>Look up the id in the list of patients, or import their recordings first.</source>
        <translation>환자 목록에서 ID를 확인하거나 그 환자의 기록을 먼저 가져오세요.</translation>
    </message>
    <message>
        <source>A recording is missing or incomplete.</source>
        <translation>기록이 없거나 불완전합니다.</translation>
    </message>
    <message>
        <source>Restore the database from a backup, or import the recording again.</source>
        <translation>백업에서 데이터베이스를 복원하거나 기록을 다시 가져오세요.</translation>
    </message>
    <message>
        <source>This is not an Aurium database.</source>
        <translation>Aurium 데이터베이스가 아닙니다.</translation>
    </message>
    <message>
        <source>Choose another file; this one was left as it is.</source>
        <translation>이 파일은 변경하지 않았으니 다른 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>A score is out of range.</source>
        <translation>점수가 범위를 벗어났습니다.</translation>
    </message>
    <message>
        <source>The THI runs from 0 to 100, and annoyance from 0 to 10.</source>
        <translation>THI는 0~100점, 괴로움은 0~10점입니다.</translation>
    </message>
    <message>
        <source>The patient already has a visit on %1.</source>
        <translation>이 환자는 %1에 이미 내원이 있습니다.</translation>
    </message>
    <message>
        <source>Choose another day, or edit that visit.</source>
        <translation>다른 날짜를 선택하거나 그 내원을 편집하세요.</translation>
    </message>
    <message>
        <source>Copying the cohort</source>
        <translation>코호트 복사 중</translation>
    </message>
    <message>
        <source>sbatch has not taken the job: %1.</source>
        <translation>sbatch가 작업을 받지 않았습니다: %1.</translation>
    </message>
    <message>
        <source>Submit the study again.</source>
        <translation>연구를 다시 제출하세요.</translation>
    </message>
    <message>
        <source>The plan was made by Aurium %1, and this is %2.</source>
        <translation>계획은 Aurium %1에서 만들었는데 현재 버전은 %2입니다.</translation>
    </message>
    <message>
        <source>Use one version on both sides.</source>
        <translation>양쪽에서 같은 버전을 사용하세요.</translation>
    </message>
    <message>
        <source>The comparison models</source>
        <translation>비교 모델</translation>
    </message>
    <message>
        <source>The two ablations</source>
        <translation>두 가지 절제 실험</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>배치 크기</translation>
    </message>
    <message>
        <source>Code size</source>
        <translation>잠재 코드 크기</translation>
    </message>
    <message>
        <source>All kinds across cohorts</source>
        <translation>모든 종류의 코호트 간 평가</translation>
    </message>
    <message>
        <source>Inner steps</source>
        <translation>내부 스텝 수</translation>
    </message>
    <message>
        <source>Rate α</source>
        <translation>학습률 α</translation>
    </message>
    <message>
        <source>Rate β</source>
        <translation>학습률 β</translation>
    </message>
    <message>
        <source>The SVM without alpha</source>
        <translation>알파를 제외한 SVM</translation>
    </message>
    <message>
        <source>Bands, windows and stimuli</source>
        <translation>대역, 구간, 자극</translation>
    </message>
    <message>
        <source>EEGNet and the SVM on alpha</source>
        <translation>알파 대역의 EEGNet과 SVM</translation>
    </message>
    <message>
        <source>Five filters against eight</source>
        <translation>필터 5개 대 8개</translation>
    </message>
    <message>
        <source>Liu 2021: ABR models by level</source>
        <translation>Liu 2021: 강도별 ABR 모델</translation>
    </message>
    <message>
        <source>Li 2022: ABR across cohorts</source>
        <translation>Li 2022: 코호트 간 ABR</translation>
    </message>
    <message>
        <source>Hong 2023: oddball EEG by band</source>
        <translation>Hong 2023: 대역별 오드볼 EEG</translation>
    </message>
    <message>
        <source>Allgaier 2021: resting EEG</source>
        <translation>Allgaier 2021: 안정 상태 EEG</translation>
    </message>
    <message>
        <source>There is no preset %1.</source>
        <translation>%1 프리셋이 없습니다.</translation>
    </message>
    <message>
        <source>The presets are liu, li, hong and allgaier.</source>
        <translation>프리셋은 liu, li, hong, allgaier입니다.</translation>
    </message>
    <message>
        <source>Li&apos;s study tests on a second cohort.</source>
        <translation>Li의 연구는 두 번째 코호트로 테스트합니다.</translation>
    </message>
    <message>
        <source>Name a test cohort.</source>
        <translation>테스트 코호트를 지정하세요.</translation>
    </message>
    <message>
        <source>The setting %1 has several values.</source>
        <translation>%1 설정에 값이 여러 개 있습니다.</translation>
    </message>
    <message>
        <source>Move it into the grid.</source>
        <translation>이 설정을 grid로 옮기세요.</translation>
    </message>
    <message>
        <source>The study has more than %L1 cells.</source>
        <translation>연구의 셀이 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>Make its grids smaller.</source>
        <translation>그리드를 줄이세요.</translation>
    </message>
    <message>
        <source>A study, and each of its parts, is a JSON object.</source>
        <translation>연구와 그 각 파트는 JSON 객체여야 합니다.</translation>
    </message>
    <message>
        <source>Its keys are: %1.</source>
        <translation>키 목록: %1.</translation>
    </message>
    <message>
        <source>There is no key %1.</source>
        <translation>%1 키는 없습니다.</translation>
    </message>
    <message>
        <source>%1 is missing, or holds no words or numbers.</source>
        <translation>%1 항목이 없거나 그 안에 단어나 숫자가 없습니다.</translation>
    </message>
    <message>
        <source>Give it a list such as %1.</source>
        <translation>%1 같은 목록을 지정하세요.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 값이 범위를 벗어났습니다.</translation>
    </message>
    <message>
        <source>%1 has no setting %2.</source>
        <translation>%1에는 %2 설정이 없습니다.</translation>
    </message>
    <message>
        <source>The JSON is nested too deeply for a study.</source>
        <translation>연구 파일로 보기에는 JSON의 중첩이 너무 깊습니다.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>올바른 파일인지 확인하세요.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>유효한 JSON이 아닙니다: %1.</translation>
    </message>
    <message>
        <source>Check its commas, brackets and quotation marks.</source>
        <translation>쉼표, 괄호, 따옴표를 확인하세요.</translation>
    </message>
    <message>
        <source>The copy of the cohort is damaged.</source>
        <translation>코호트 사본이 손상되었습니다.</translation>
    </message>
    <message>
        <source>Delete its folder, and submit the study again.</source>
        <translation>그 폴더를 삭제하고 연구를 다시 제출하세요.</translation>
    </message>
    <message>
        <source>Loading the cohort</source>
        <translation>코호트 불러오는 중</translation>
    </message>
    <message>
        <source>Cell %1 of %2</source>
        <translation>셀 %1/%2</translation>
    </message>
    <message>
        <source>The folder holds no finished cell of this study, for the cohorts as they are now.</source>
        <translation>폴더에 현재 상태의 코호트로 완료된 이 연구의 셀이 없습니다.</translation>
    </message>
    <message>
        <source>Wait for the cluster, or check the folder and the study&apos;s settings.</source>
        <translation>클러스터 작업을 기다리거나 폴더와 연구 설정을 확인하세요.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All cells</source>
        <translation>모든 셀</translation>
    </message>
    <message>
        <source>AUC
recordings</source>
        <translation>AUC
기록</translation>
    </message>
    <message>
        <source>AUC
samples</source>
        <translation>AUC
샘플</translation>
    </message>
    <message>
        <source>Accuracy
samples</source>
        <translation>정확도
샘플</translation>
    </message>
    <message>
        <source>Weighted F1
samples</source>
        <translation>가중 F1
샘플</translation>
    </message>
    <message>
        <source>AUC
right ears</source>
        <translation>AUC
우측 귀</translation>
    </message>
    <message>
        <source>AUC
left ears</source>
        <translation>AUC
좌측 귀</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>셀</translation>
    </message>
    <message>
        <source>Against the best
Δ AUC, p</source>
        <translation>최고 셀 대비
Δ AUC, p</translation>
    </message>
    <message>
        <source>not computed</source>
        <translation>계산 안 됨</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>실패</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>Mean (SD) of %n run(s) on unseen patients. Δ is the mean difference of the folds&apos; AUCs per sample, where a cell has the best one&apos;s folds; p is Wilcoxon&apos;s, on the first run, uncorrected.</source>
        <translation>
            <numerusform>미학습 환자에 대한 %n회 실행의 평균(SD)입니다. Δ는 최고 셀과 폴드가 같은 셀에서 구한 폴드별 샘플 단위 AUC 차이의 평균이며, p는 첫 실행에 대한 Wilcoxon 검정의 보정하지 않은 값입니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed (%1): %2</source>
        <translation>실패(%1): %2</translation>
    </message>
    <message>
        <source>No trace at %1 dB has the label %2.</source>
        <translation>%1 dB에는 레이블이 %2인 파형이 없습니다.</translation>
    </message>
    <message>
        <source>Set a level that both labels have, or level=all.</source>
        <translation>두 레이블에 모두 있는 강도 또는 level=all을 설정하세요.</translation>
    </message>
    <message>
        <source>Its traces run from %1 to %2 ms, which leaves too little of the window from %3 to %4 ms.</source>
        <translation>파형의 구간이 %1~%2 ms여서 %3~%4 ms 구간과 겹치는 부분이 너무 적습니다.</translation>
    </message>
    <message>
        <source>Clear its label, or set another window of at least %1 ms.</source>
        <translation>이 기록의 레이블을 지우거나 %1 ms 이상의 다른 구간을 설정하세요.</translation>
    </message>
    <message numerus="yes">
        <source>The cohort holds %n flat or clipped trace(s).</source>
        <translation>
            <numerusform>코호트에 평탄하거나 클리핑된 파형이 %n개 있습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Right ears</source>
        <translation>우측 귀 전체</translation>
    </message>
    <message>
        <source>Left ears</source>
        <translation>좌측 귀 전체</translation>
    </message>
    <message>
        <source>Both ears</source>
        <translation>양측 귀</translation>
    </message>
    <message>
        <source>AUC</source>
        <translation>AUC</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>정확도</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>민감도</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>특이도</translation>
    </message>
    <message>
        <source>Positive predictive value</source>
        <translation>양성 예측도</translation>
    </message>
    <message>
        <source>Negative predictive value</source>
        <translation>음성 예측도</translation>
    </message>
    <message>
        <source>F1 of %1</source>
        <translation>%1의 F1</translation>
    </message>
    <message>
        <source>F1, macro</source>
        <translation>매크로 F1</translation>
    </message>
    <message>
        <source>F1, weighted</source>
        <translation>가중 F1</translation>
    </message>
    <message>
        <source>Brier score</source>
        <translation>Brier 점수</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>사례 수</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>폴드</translation>
    </message>
    <message>
        <source>Test patients</source>
        <translation>테스트 환자</translation>
    </message>
    <message>
        <source>%1: AUC</source>
        <translation>%1: AUC</translation>
    </message>
    <message>
        <source>Recordings: AUC</source>
        <translation>기록: AUC</translation>
    </message>
    <message>
        <source>Chosen on validation patients</source>
        <translation>검증 환자로 선택한 값</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>집단</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>대상 환자</translation>
    </message>
    <message>
        <source>Age %1 and over</source>
        <translation>%1세 이상</translation>
    </message>
    <message>
        <source>Age %1 to %2</source>
        <translation>%1~%2세</translation>
    </message>
    <message>
        <source>%1: %2, %3, %4.</source>
        <translation>%1: %2, %3, %4.</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s)</source>
        <translation>
            <numerusform>환자 %n명</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>기록 %n건</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Task: %1. Trials: %2, %3 to %4 ms. Band: %5.</source>
        <translation>과제: %1. 시행: %2, %3~%4 ms. 대역: %5.</translation>
    </message>
    <message>
        <source>%1 without %2</source>
        <translation>%1 중 %2 제외</translation>
    </message>
    <message>
        <source>Stimulus: %1. Levels: %2.</source>
        <translation>자극: %1. 강도: %2.</translation>
    </message>
    <message>
        <source>Cleaning: %1. Each trial has %2 samples at %3 Hz, less its baseline, of these channels: %4.</source>
        <translation>정제: %1. 각 시행은 기저선을 뺀 %3 Hz의 샘플 %2개이며, 다음 채널을 사용합니다: %4.</translation>
    </message>
    <message numerus="yes">
        <source>A window from %1 to %2 ms slides over each trace in steps of %3 ms, to at most %n place(s). At each it is averaged down to %4 points and scaled to its own range.</source>
        <translation>
            <numerusform>%1~%2 ms의 윈도가 각 파형 위를 %3 ms 간격으로 최대 %n개 위치까지 이동합니다. 각 위치에서 평균을 내어 %4포인트로 줄이고 자체 범위에 맞춰 정규화합니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each trace is cut to the span from %1 to %2 ms, resampled to %3 points, and has its mean removed.</source>
        <translation>각 파형을 %1~%2 ms 구간으로 자르고 %3포인트로 리샘플링한 뒤 평균을 뺍니다.</translation>
    </message>
    <message>
        <source>%1. It chose: %2.</source>
        <translation>%1. 선택된 구성: %2.</translation>
    </message>
    <message>
        <source>%1, with %L2 parameters.</source>
        <translation>%1, 파라미터 %L2개.</translation>
    </message>
    <message>
        <source>Tested on another cohort, %1.</source>
        <translation>다른 코호트(%1)로 테스트했습니다.</translation>
    </message>
    <message>
        <source>30% of the patients were held out for the test.</source>
        <translation>환자의 30%를 테스트용으로 남겨 두었습니다.</translation>
    </message>
    <message>
        <source>Each of %1 pairs of patients was left out in turn.</source>
        <translation>환자 %1쌍을 한 쌍씩 차례로 제외했습니다.</translation>
    </message>
    <message>
        <source>%1 stratified folds of whole patients.</source>
        <translation>환자 단위로 나눈 층화 폴드 %1개를 사용했습니다.</translation>
    </message>
    <message>
        <source>Its data is simulated, so these figures say nothing about real patients.</source>
        <translation>모의 데이터를 사용했으므로 이 수치는 실제 환자에 대해 아무것도 말해 주지 않습니다.</translation>
    </message>
    <message numerus="yes">
        <source>With %n patient(s), every figure is uncertain.</source>
        <translation>
            <numerusform>환자가 %n명이어서 모든 수치가 불확실합니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Neither label is tinnitus, so a result says only which of the two is likelier.</source>
        <translation>어느 레이블도 이명이 아니므로 결과는 둘 중 어느 쪽의 가능성이 더 높은지만 나타냅니다.</translation>
    </message>
    <message>
        <source>Intended use</source>
        <translation>사용 목적</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by a patient&apos;s EEG, beside a clinician&apos;s own reading.</source>
        <translation>연구용: 임상가의 판독과 병행하여 환자의 EEG로 %1 집단과 %2 집단을 구별합니다.</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by one ear&apos;s brainstem response, beside a clinician&apos;s own reading.</source>
        <translation>연구용: 임상가의 판독과 병행하여 한쪽 귀의 뇌간 반응으로 %1 집단과 %2 집단을 구별합니다.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>방법</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>검사 조건</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>전처리</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>검증</translation>
    </message>
    <message>
        <source>No model saw its test patients.</source>
        <translation>어떤 모델도 자신의 테스트 환자를 학습하지 않았습니다.</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>성능</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>한계</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>학습 이력</translation>
    </message>
    <message>
        <source>On %1, with Aurium %2.</source>
        <translation>%1, Aurium %2 사용.</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>평가 이력</translation>
    </message>
    <message>
        <source>Cohort audit</source>
        <translation>코호트 점검 결과</translation>
    </message>
    <message>
        <source>Against %1, %2, on %3: %4 per recording, sensitivity %5, specificity %6.</source>
        <translation>%3에 %1(%2) 코호트로 평가: 기록 단위 %4, 민감도 %5, 특이도 %6.</translation>
    </message>
    <message>
        <source>AUC of right ears %1, of left ears %2, of both %3.</source>
        <translation>AUC는 우측 귀 %1, 좌측 귀 %2, 양측 %3입니다.</translation>
    </message>
    <message>
        <source>%1 of %2 verdicts were inconclusive.</source>
        <translation>판정 %2건 중 %1건이 판정 보류였습니다.</translation>
    </message>
    <message>
        <source>No signal is stored twice, and nothing that was checked beside the brain&apos;s signal tells the labels apart.</source>
        <translation>중복 저장된 신호가 없으며, 뇌 신호 외에 점검한 항목 중 레이블을 구별하는 것은 없습니다.</translation>
    </message>
    <message>
        <source>AUC %1 (95% interval %2 to %3)</source>
        <translation>AUC %1 (95% 신뢰구간 %2~%3)</translation>
    </message>
    <message>
        <source>AUC %1 (too few test patients for an interval)</source>
        <translation>AUC %1 (테스트 환자가 너무 적어 신뢰구간 없음)</translation>
    </message>
    <message>
        <source>Not shown to be better than chance</source>
        <translation>우연 수준보다 나은지 입증되지 않음</translation>
    </message>
    <message>
        <source>Better than chance</source>
        <translation>우연 수준보다 나음</translation>
    </message>
    <message>
        <source>Not better than chance</source>
        <translation>우연 수준보다 낫지 않음</translation>
    </message>
    <message>
        <source>Per recording: %1, sensitivity %2, specificity %3. %4: AUC %5.</source>
        <translation>기록 단위: %1, 민감도 %2, 특이도 %3. %4: AUC %5.</translation>
    </message>
    <message>
        <source>Per trial</source>
        <translation>시행 단위</translation>
    </message>
    <message>
        <source>Per trace</source>
        <translation>파형 단위</translation>
    </message>
    <message>
        <source>The folds&apos; AUCs have mean %1 and SD %2; Wilcoxon&apos;s test against 0.5 gives p = %3.</source>
        <translation>폴드별 AUC는 평균 %1, SD %2이며, 0.5와 비교한 Wilcoxon 검정에서 p = %3입니다.</translation>
    </message>
    <message>
        <source>Over %1 runs the recording AUC has mean %2 and SD %3.</source>
        <translation>%1회 실행에서 기록 단위 AUC는 평균 %2, SD %3입니다.</translation>
    </message>
    <message>
        <source>Against %1 runs with shuffled labels, p = %2.</source>
        <translation>레이블을 섞은 %1회 실행과 비교하면 p = %2입니다.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>시행</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>파형</translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>시행 %n개</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s)</source>
        <translation>
            <numerusform>파형 %n개</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>모의 데이터</translation>
    </message>
    <message>
        <source>Aurium is research software, not a certified medical device.</source>
        <translation>Aurium은 연구용 소프트웨어이며 인증된 의료기기가 아닙니다.</translation>
    </message>
    <message>
        <source>The translations are model-made, and no clinician has checked them.</source>
        <translation>번역은 AI 모델이 작성했으며 임상가의 검토를 거치지 않았습니다.</translation>
    </message>
    <message>
        <source>The same signal is stored under %1 patients: %2. They are treated as one, and share a fold.</source>
        <translation>같은 신호가 환자 %1명에게 저장되어 있습니다: %2. 이들은 한 사람으로 간주하여 같은 폴드에 넣습니다.</translation>
    </message>
    <message>
        <source>The cohort %1 holds %2, and %3 is to learn from %4.</source>
        <translation>%1 코호트에는 %2 기록이 있지만 %3 모델은 %4 기록으로 학습합니다.</translation>
    </message>
    <message>
        <source>The kinds for %1 are: %2.</source>
        <translation>%1에 쓸 수 있는 종류: %2.</translation>
    </message>
    <message>
        <source>No recording in the cohort %1 has a label.</source>
        <translation>%1 코호트에 레이블이 있는 기록이 없습니다.</translation>
    </message>
    <message>
        <source>Import a sheet with a label column, or give labels on the Models page.</source>
        <translation>label 열이 있는 시트를 가져오거나 모델 페이지에서 레이블을 지정하세요.</translation>
    </message>
    <message>
        <source>A model tells two labels apart, but the recordings have these: %1.</source>
        <translation>모델은 두 레이블을 구별하지만 기록에 있는 레이블은 다음과 같습니다: %1.</translation>
    </message>
    <message>
        <source>The label %1 could not be told from the verdict of that name.</source>
        <translation>%1 레이블은 같은 이름의 판정과 구별할 수 없습니다.</translation>
    </message>
    <message>
        <source>Rename it.</source>
        <translation>이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>No recording has the label %1. The labels are: %2.</source>
        <translation>레이블이 %1인 기록이 없습니다. 레이블 목록: %2.</translation>
    </message>
    <message>
        <source>Name one of them as the positive label (--positive).</source>
        <translation>그중 하나를 양성 레이블로 지정하세요(--positive).</translation>
    </message>
    <message>
        <source>The test patient %1 has the same signal as %2 in the training cohort.</source>
        <translation>테스트 환자 %1의 신호가 학습 코호트에 있는 %2의 신호와 같습니다.</translation>
    </message>
    <message>
        <source>Clear the labels of one of them, so that the test is on unseen patients.</source>
        <translation>미학습 환자로 테스트하도록 둘 중 한 환자의 레이블을 지우세요.</translation>
    </message>
    <message>
        <source>The patient %1 is in both cohorts.</source>
        <translation>%1 환자가 두 코호트에 모두 있습니다.</translation>
    </message>
    <message>
        <source>Clear their labels in one of them, so that the test is on unseen patients.</source>
        <translation>미학습 환자로 테스트하도록 한쪽 코호트에서 이 환자의 레이블을 지우세요.</translation>
    </message>
    <message>
        <source>No trial is left of a label, or of the test cohort.</source>
        <translation>한 레이블 또는 테스트 코호트에 남은 시행이 없습니다.</translation>
    </message>
    <message>
        <source>Check the events, the task and the unit, or set clean=autoreject or clean=none.</source>
        <translation>이벤트, 과제, 단위를 확인하거나 clean=autoreject 또는 clean=none을 설정하세요.</translation>
    </message>
    <message>
        <source>No recording has the task %1.</source>
        <translation>과제가 %1인 기록이 없습니다.</translation>
    </message>
    <message>
        <source>Name the task in the cohort sheet or in the EEG tab, or set task=any.</source>
        <translation>코호트 시트나 EEG 탭에서 과제를 지정하거나 task=any를 설정하세요.</translation>
    </message>
    <message>
        <source>Left out, for it has no events of the kind %1.</source>
        <translation>해당 종류(%1)의 이벤트가 없어 제외했습니다.</translation>
    </message>
    <message>
        <source>No recording has events of the kind %1.</source>
        <translation>해당 종류(%1)의 이벤트가 있는 기록이 없습니다.</translation>
    </message>
    <message>
        <source>Set events=none for plain epochs, or to some of the codes: %1.</source>
        <translation>단순 에포크를 쓰려면 events=none으로 설정하고, 아니면 다음 코드 중에서 지정하세요: %1.</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, and do not hold the window %3.</source>
        <translation>시행 구간이 %1~%2 ms여서 %3 구간을 포함하지 않습니다.</translation>
    </message>
    <message>
        <source>Set a window within that span.</source>
        <translation>그 범위 안에서 구간을 설정하세요.</translation>
    </message>
    <message>
        <source>Not every recording has %1, so %2 is used.</source>
        <translation>일부 기록에 %1 채널이 없어 %2 채널을 사용합니다.</translation>
    </message>
    <message>
        <source>Not every recording has the channels %1.</source>
        <translation>일부 기록에 다음 채널이 없습니다: %1.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>다음 중에서 선택하세요: %1.</translation>
    </message>
    <message>
        <source>Left out, for none of its trials is whole and clean.</source>
        <translation>온전하고 깨끗한 시행이 하나도 없어 제외했습니다.</translation>
    </message>
    <message>
        <source>Flat or clipped: %1.</source>
        <translation>평탄하거나 클리핑됨: %1.</translation>
    </message>
    <message>
        <source>Of %1 trials, %2 are whole and clean.</source>
        <translation>시행 %1개 중 %2개가 온전하고 깨끗합니다.</translation>
    </message>
    <message>
        <source>The model&apos;s %1 folds would take %2, and a model file holds %3.</source>
        <translation>모델의 폴드 %1개에 %2가 필요하지만 모델 파일의 한도는 %3입니다.</translation>
    </message>
    <message>
        <source>Use fewer folds, a lower rate or a smaller network.</source>
        <translation>폴드 수나 샘플링 주파수를 줄이거나 더 작은 신경망을 사용하세요.</translation>
    </message>
    <message>
        <source>This training needs about %1 of memory, and %2 are free.</source>
        <translation>이 학습에는 메모리가 약 %1 필요하지만 여유 메모리는 %2입니다.</translation>
    </message>
    <message>
        <source>Set a lower rate, a shorter window, fewer channels or fewer folds, or close other programs.</source>
        <translation>샘플링 주파수, 구간 길이, 채널 수 또는 폴드 수를 줄이거나 다른 프로그램을 닫으세요.</translation>
    </message>
    <message>
        <source>There are only %1 patients, and so as many folds.</source>
        <translation>환자가 %1명뿐이어서 폴드도 그 수만큼만 만듭니다.</translation>
    </message>
    <message>
        <source>Too few patients were left for validation, so the default settings were kept.</source>
        <translation>검증에 쓸 환자가 너무 적어 기본 설정을 유지했습니다.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>학습 진행</translation>
    </message>
    <message>
        <source>Training, run %1 of %2</source>
        <translation>학습 중, 실행 %1/%2</translation>
    </message>
    <message>
        <source>Preparing the signals</source>
        <translation>신호 준비 중</translation>
    </message>
    <message>
        <source>The model was trained on the patient %1.</source>
        <translation>모델이 %1 환자로 학습되었습니다.</translation>
    </message>
    <message>
        <source>Clear their labels in this cohort, so that the check is on unseen patients.</source>
        <translation>미학습 환자로 평가하도록 이 코호트에서 그 환자의 레이블을 지우세요.</translation>
    </message>
    <message>
        <source>The cohort %1 has no %2 of both %3 and %4 that the model can read.</source>
        <translation>%1 코호트에는 모델이 읽을 수 있는 %2 기록이 %3 및 %4 레이블 양쪽에 갖춰져 있지 않습니다.</translation>
    </message>
    <message>
        <source>This safetensors file was not written by Aurium.</source>
        <translation>이 safetensors 파일은 Aurium에서 작성한 것이 아닙니다.</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported.</source>
        <translation>Aurium에서 내보낸 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>This model was saved by a newer version of Aurium.</source>
        <translation>이 모델은 더 새로운 버전의 Aurium에서 저장되었습니다.</translation>
    </message>
    <message>
        <source>Update Aurium to use it.</source>
        <translation>사용하려면 Aurium을 업데이트하세요.</translation>
    </message>
    <message>
        <source>The model is damaged or has been altered.</source>
        <translation>모델이 손상되었거나 변조되었습니다.</translation>
    </message>
    <message>
        <source>Export or copy it again.</source>
        <translation>다시 내보내거나 복사하세요.</translation>
    </message>
    <message>
        <source>The model is not better than chance: the 95% interval of its AUC runs from %1 to %2.</source>
        <translation>모델이 우연 수준보다 낫지 않습니다: AUC의 95% 신뢰구간이 %1~%2입니다.</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: it was tested on too few patients.</source>
        <translation>모델이 우연 수준보다 나은지 입증되지 않았습니다: 테스트한 환자가 너무 적습니다.</translation>
    </message>
    <message>
        <source>The model was trained on simulated data, and this recording is real.</source>
        <translation>모델은 모의 데이터로 학습되었지만 이 기록은 실제 기록입니다.</translation>
    </message>
    <message>
        <source>The probability lies between %1 and %2, too near to even odds.</source>
        <translation>확률이 %1~%2 사이로, 반반에 너무 가깝습니다.</translation>
    </message>
    <message>
        <source>The signal is flat in: %1.</source>
        <translation>다음에서 신호가 평탄합니다: %1.</translation>
    </message>
    <message>
        <source>The signal is clipped in: %1.</source>
        <translation>다음에서 신호가 클리핑되었습니다: %1.</translation>
    </message>
    <message>
        <source>Fewer than %2 sweeps were averaged in: %1.</source>
        <translation>다음에서 가산 횟수가 %2회 미만입니다: %1.</translation>
    </message>
    <message>
        <source>The stimulus (%1) is not one that the model was trained on (%2).</source>
        <translation>자극(%1)이 모델이 학습한 자극(%2)과 다릅니다.</translation>
    </message>
    <message>
        <source>No trace is at a level that the model was trained on (%2 dB). The nearest is %1 dB.</source>
        <translation>모델이 학습한 강도(%2 dB)의 파형이 없습니다. 가장 가까운 강도는 %1 dB입니다.</translation>
    </message>
    <message>
        <source>The level is not stated, and the model knows only %1 dB.</source>
        <translation>강도가 명시되지 않았으며, 모델은 %1 dB만 학습했습니다.</translation>
    </message>
    <message>
        <source>No trace covers the span that the model needs, %1 to %2 ms.</source>
        <translation>모델에 필요한 %1~%2 ms 구간을 포함하는 파형이 없습니다.</translation>
    </message>
    <message>
        <source>The waveform is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>파형이 학습 데이터와 다릅니다: 거리는 %1, 한계값은 %2입니다.</translation>
    </message>
    <message>
        <source>The amplitude of %1 µV (RMS) is unlike the training data, %2 to %3 µV. Check the unit.</source>
        <translation>진폭 %1 µV(RMS)가 학습 데이터의 %2~%3 µV와 다릅니다. 단위를 확인하세요.</translation>
    </message>
    <message>
        <source>The model was trained on this patient, and has no fold that never saw them.</source>
        <translation>모델이 이 환자로 학습되었으며, 이 환자를 학습하지 않은 폴드가 없습니다.</translation>
    </message>
    <message>
        <source>This patient is in the model&apos;s training cohort, so only the fold that never saw them was used.</source>
        <translation>이 환자는 모델의 학습 코호트에 속하므로 이 환자를 학습하지 않은 폴드만 사용했습니다.</translation>
    </message>
    <message>
        <source>The stimulus is not stated. The model was trained on: %1.</source>
        <translation>자극이 명시되지 않았습니다. 모델이 학습한 자극: %1.</translation>
    </message>
    <message>
        <source>Left out as too short for the model: %1.</source>
        <translation>모델에 쓰기에는 너무 짧아 제외했습니다: %1.</translation>
    </message>
    <message>
        <source>The recording lacks channels that the model needs: %1.</source>
        <translation>모델에 필요한 채널이 기록에 없습니다: %1.</translation>
    </message>
    <message>
        <source>The model reads trials around %1, and the recording has none. Name them in the EEG tab.</source>
        <translation>모델은 %1 전후의 시행을 읽지만 기록에 해당 이벤트가 없습니다. EEG 탭에서 지정하세요.</translation>
    </message>
    <message>
        <source>The task (%1) is not one that the model was trained on (%2).</source>
        <translation>과제(%1)가 모델이 학습한 과제(%2)와 다릅니다.</translation>
    </message>
    <message>
        <source>The task is not stated. The model was trained on: %1.</source>
        <translation>과제가 명시되지 않았습니다. 모델이 학습한 과제: %1.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low for the model&apos;s band, which needs %2 Hz.</source>
        <translation>샘플링 주파수 %1 Hz는 %2 Hz가 필요한 모델의 대역에 비해 너무 낮습니다.</translation>
    </message>
    <message>
        <source>Only %1 of %2 trials are whole and clean, and a result needs %3.</source>
        <translation>시행 %2개 중 %1개만 온전하고 깨끗하며, 결과를 내려면 %3개가 필요합니다.</translation>
    </message>
    <message>
        <source>Checked against the cohort %1, the model was not shown to be better than chance (AUC %2).</source>
        <translation>%1 코호트로 평가한 결과, 모델이 우연 수준보다 나은지 입증되지 않았습니다(AUC %2).</translation>
    </message>
    <message>
        <source>%1 patients have the same signal as another. Those who do are treated as one, and share a fold.</source>
        <translation>환자 %1명의 신호가 다른 환자와 같습니다. 신호가 같은 환자는 한 사람으로 간주하여 같은 폴드에 넣습니다.</translation>
    </message>
    <message>
        <source>There are too few patients: with %1, and so under %2, any figure may be luck.</source>
        <translation>환자가 너무 적습니다: %1명으로 %2명 미만이어서 어떤 수치든 우연일 수 있습니다.</translation>
    </message>
    <message>
        <source>There are too few patients with the label %2: only %1.</source>
        <translation>레이블이 %2인 환자가 %1명뿐으로 너무 적습니다.</translation>
    </message>
    <message>
        <source>Only one patient has the label %1, so a model would learn that person and not the label.</source>
        <translation>레이블이 %1인 환자가 한 명뿐이어서 모델이 레이블이 아닌 그 사람을 학습하게 됩니다.</translation>
    </message>
    <message>
        <source>Mains hum at 50 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>50 Hz 전원 잡음으로 레이블이 구별됩니다(AUC %1). 중앙값(dB): %2.</translation>
    </message>
    <message>
        <source>Mains hum at 60 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>60 Hz 전원 잡음으로 레이블이 구별됩니다(AUC %1). 중앙값(dB): %2.</translation>
    </message>
    <message>
        <source>Mains hum at 50 or 60 Hz, or another wave as slow, tells the labels apart, with an AUC of %1. Median share of the power: %2.</source>
        <translation>50 또는 60 Hz 전원 잡음이나 그만큼 느린 다른 파로 레이블이 구별됩니다(AUC %1). 파워 비율의 중앙값: %2.</translation>
    </message>
    <message>
        <source>The amplitude scale tells the labels apart, with an AUC of %1. Median SD in µV: %2.</source>
        <translation>진폭의 크기로 레이블이 구별됩니다(AUC %1). SD의 중앙값(µV): %2.</translation>
    </message>
    <message>
        <source>The sampling rate tells the labels apart, with an AUC of %1. Median in Hz: %2.</source>
        <translation>샘플링 주파수로 레이블이 구별됩니다(AUC %1). 중앙값(Hz): %2.</translation>
    </message>
    <message>
        <source>The duration of the recordings tells the labels apart, with an AUC of %1. Median in s: %2.</source>
        <translation>기록 길이로 레이블이 구별됩니다(AUC %1). 중앙값(초): %2.</translation>
    </message>
    <message>
        <source>The file format tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>파일 형식으로 레이블이 구별됩니다(AUC %1). %3의 비율: %2.</translation>
    </message>
    <message>
        <source>Age tells the labels apart, with an AUC of %1. Median in years: %2.</source>
        <translation>연령으로 레이블이 구별됩니다(AUC %1). 중앙값(세): %2.</translation>
    </message>
    <message>
        <source>Sex tells the labels apart, with an AUC of %1. Share of women: %2.</source>
        <translation>성별로 레이블이 구별됩니다(AUC %1). 여성 비율: %2.</translation>
    </message>
    <message>
        <source>EEG, both ears</source>
        <translation>EEG, 양측 귀</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <translation>판정 보류됨</translation>
    </message>
    <message>
        <source>No probability could be computed.</source>
        <translation>확률을 계산할 수 없었습니다.</translation>
    </message>
    <message>
        <source>Probability of %1: %2, from %3.</source>
        <translation>%1 확률: %2(%3 기준).</translation>
    </message>
    <message>
        <source>Taken singly, %1 of %2 trials lean to %3, and their middle half lies from %4 to %5.</source>
        <translation>시행별로 보면 %2개 중 %1개가 %3 쪽으로 기울며, 가운데 절반은 %4~%5에 분포합니다.</translation>
    </message>
    <message>
        <source>%1 to %2 ms</source>
        <translation>%1~%2 ms</translation>
    </message>
    <message>
        <source>%1 moved the score most, towards %2.</source>
        <translation>%1 구간이 점수에 가장 큰 영향을 주었으며, 방향은 %2 쪽입니다.</translation>
    </message>
    <message>
        <source>Green parts raised the score towards %1 and violet ones lowered it, against the cohort&apos;s typical signal (dashed). This describes the model, and proves no cause.</source>
        <translation>코호트의 전형적인 신호(점선)에 비해 녹색 부분은 점수를 %1 쪽으로 높였고 보라색 부분은 낮췄습니다. 이는 모델에 대한 설명이며 원인을 입증하지 않습니다.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR.</source>
        <translation>%1 코호트에 ABR이 없습니다.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR with the label %2.</source>
        <translation>%1 코호트에 레이블이 %2인 ABR이 없습니다.</translation>
    </message>
    <message>
        <source>Choose another cohort or label.</source>
        <translation>다른 코호트나 레이블을 선택하세요.</translation>
    </message>
    <message>
        <source>At no level do %1 patients have a wave.</source>
        <translation>환자 %1명 이상에서 파가 나타나는 강도가 없습니다.</translation>
    </message>
    <message>
        <source>Choose a larger cohort.</source>
        <translation>더 큰 코호트를 선택하세요.</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) of the cohort %1, computed on %2</source>
        <translation>
            <numerusform>%1 코호트의 환자 %n명, %2에 계산</numerusform>
        </translation>
    </message>
    <message>
        <source>Wrote %1 of %2 to %3.</source>
        <translation>%2의 %1을 %3에 저장했습니다.</translation>
    </message>
    <message>
        <source>There is something of that name already.</source>
        <translation>같은 이름의 항목이 이미 있습니다.</translation>
    </message>
    <message>
        <source>Choose a new or an empty folder.</source>
        <translation>새 폴더나 빈 폴더를 선택하세요.</translation>
    </message>
    <message>
        <source>The key would be handed over with the cohort.</source>
        <translation>가명 대응표가 코호트와 함께 전달되게 됩니다.</translation>
    </message>
    <message>
        <source>Save it outside the folder.</source>
        <translation>폴더 밖에 저장하세요.</translation>
    </message>
    <message>
        <source>Writing the cohort</source>
        <translation>코호트 저장 중</translation>
    </message>
    <message>
        <source>A recording whose traces differ in their times was written as several tables.</source>
        <translation>파형마다 시간 축이 다른 기록은 여러 표로 나누어 저장했습니다.</translation>
    </message>
    <message>
        <source>values in %1</source>
        <translation>값의 단위 %1</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1의 종류 %2</translation>
    </message>
    <message>
        <source>%1 is no level of sound.</source>
        <translation>%1은(는) 소리의 강도가 아닙니다.</translation>
    </message>
    <message>
        <source>stimulus %1</source>
        <translation>자극음 %1</translation>
    </message>
    <message>
        <source>With the stimulus at %1 ms, no response is left in the trace.</source>
        <translation>자극 시점을 %1 ms로 하면 파형에 반응 구간이 남지 않습니다.</translation>
    </message>
    <message>
        <source>Check the time of the stimulus.</source>
        <translation>자극 시점을 확인하세요.</translation>
    </message>
    <message>
        <source>stimulus at %1 ms</source>
        <translation>자극 시점 %1 ms</translation>
    </message>
    <message>
        <source>Set at import for %1: %2.</source>
        <translation>가져올 때 %1에 지정한 값: %2.</translation>
    </message>
    <message>
        <source>Set at import: %1.</source>
        <translation>가져올 때 지정한 값: %1.</translation>
    </message>
    <message>
        <source>There is no event %1.</source>
        <translation>%1 이벤트가 없습니다.</translation>
    </message>
    <message>
        <source>The recording has no events at all; check its marker file or trigger channel.</source>
        <translation>기록에 이벤트가 전혀 없으니 마커 파일이나 트리거 채널을 확인하세요.</translation>
    </message>
    <message>
        <source>Its codes are: %1.</source>
        <translation>코드 목록: %1.</translation>
    </message>
    <message>
        <source>%1 is named as both target and standard.</source>
        <translation>%1 코드가 표적 자극과 표준 자극에 모두 지정되었습니다.</translation>
    </message>
    <message>
        <source>Give each its own code.</source>
        <translation>각각 다른 코드를 지정하세요.</translation>
    </message>
    <message>
        <source>Demonstration EEG</source>
        <translation>데모 EEG</translation>
    </message>
    <message>
        <source>Sound therapy</source>
        <translation>소리 치료</translation>
    </message>
    <message>
        <source>No temporary folder could be made (%1).</source>
        <translation>임시 폴더를 만들 수 없습니다(%1).</translation>
    </message>
    <message>
        <source>Check that the disk has space.</source>
        <translation>디스크에 여유 공간이 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>Simulating patients</source>
        <translation>모의 환자 생성 중</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>데모</translation>
    </message>
    <message>
        <source>Demonstration model</source>
        <translation>데모 모델</translation>
    </message>
    <message>
        <source>Computing results</source>
        <translation>결과 계산 중</translation>
    </message>
    <message>
        <source>The model reads %1, and this visit of %2 has none.</source>
        <translation>모델은 %1 기록을 읽지만 %2의 이 내원에는 해당 기록이 없습니다.</translation>
    </message>
    <message>
        <source>Import one, or choose another model or visit.</source>
        <translation>기록을 가져오거나 다른 모델 또는 내원을 선택하세요.</translation>
    </message>
    <message>
        <source>Every trace of this visit has been left out.</source>
        <translation>이 내원의 모든 파형이 제외되었습니다.</translation>
    </message>
    <message>
        <source>Take some back in, in the ABR tab.</source>
        <translation>ABR 탭에서 일부를 다시 포함하세요.</translation>
    </message>
    <message>
        <source>The cohort %1 holds no labelled EEG of this task.</source>
        <translation>%1 코호트에는 레이블이 있는 이 과제의 EEG가 없습니다.</translation>
    </message>
    <message>
        <source>Choose another cohort or task.</source>
        <translation>다른 코호트나 과제를 선택하세요.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) of other tasks.</source>
        <translation>
            <numerusform>제외됨: 다른 과제의 기록 %n건.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The EEG of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>%1 코호트의 EEG에는 레이블이 %n개 있습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups are compared in twos. Edit the labels on the Models page.</source>
        <translation>집단은 둘씩 비교합니다. 모델 페이지에서 레이블을 편집하세요.</translation>
    </message>
    <message>
        <source>U = %1, p = %2</source>
        <translation>U = %1, p = %2</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>측정 안 됨</translation>
    </message>
    <message>
        <source>%1: %2 and %3.</source>
        <translation>%1: %2 및 %3.</translation>
    </message>
    <message>
        <source>%1: mean (SD)</source>
        <translation>%1: 평균 (SD)</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>측정 항목</translation>
    </message>
    <message>
        <source>Mann-Whitney</source>
        <translation>Mann-Whitney</translation>
    </message>
    <message>
        <source>Some patients are in both groups, which the Mann-Whitney test does not allow for.</source>
        <translation>일부 환자가 두 집단에 모두 속해 있으나 Mann-Whitney 검정은 이를 고려하지 않습니다.</translation>
    </message>
    <message>
        <source>Patient %1 of %2</source>
        <translation>환자 %1/%2</translation>
    </message>
    <message>
        <source>%1 has no trial left, and so no measures.</source>
        <translation>%1 환자는 남은 시행이 없어 측정값이 없습니다.</translation>
    </message>
    <message>
        <source>The p values are not corrected for the number of measures.</source>
        <translation>p값은 측정 항목 수에 대해 보정하지 않았습니다.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n run(s)</source>
        <translation>
            <numerusform>%1, %n개 회차</numerusform>
        </translation>
    </message>
    <message>
        <source>Oddball</source>
        <translation>오드볼</translation>
    </message>
    <message>
        <source>Continuous EEG</source>
        <translation>연속 EEG</translation>
    </message>
    <message>
        <source>%1 with targets</source>
        <translation>%1(표적 자극 있음)</translation>
    </message>
    <message>
        <source>%1 with no target</source>
        <translation>%1(표적 자극 없음)</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>파일 읽는 중</translation>
    </message>
    <message>
        <source>This is an ABR, not an EEG.</source>
        <translation>이 기록은 EEG가 아니라 ABR입니다.</translation>
    </message>
    <message>
        <source>Choose an EEG recording.</source>
        <translation>EEG 기록을 선택하세요.</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>분석 중</translation>
    </message>
    <message>
        <source>Every target&apos;s trial reaches past an end of the recording or of its segment.</source>
        <translation>모든 표적 자극 시행이 기록이나 세그먼트의 경계를 벗어납니다.</translation>
    </message>
    <message>
        <source>Export it uncut, or with a Time 0 marker at each segment&apos;s stimulus.</source>
        <translation>자르지 않고 내보내거나, 각 세그먼트의 자극 시점에 Time 0 마커를 넣어 내보내세요.</translation>
    </message>
    <message>
        <source>No target trial is left. %1</source>
        <translation>남은 표적 자극 시행이 없습니다. %1</translation>
    </message>
    <message>
        <source>Check the unit, or try --clean autoreject or --clean none.</source>
        <translation>단위를 확인하거나 --clean autoreject 또는 --clean none을 사용해 보세요.</translation>
    </message>
    <message>
        <source>These backups hold the patient:</source>
        <translation>다음 백업에 이 환자가 들어 있습니다:</translation>
    </message>
    <message>
        <source>These backups could not be checked:</source>
        <translation>다음 백업은 확인할 수 없었습니다:</translation>
    </message>
    <message>
        <source>No saved model and no known backup holds their data.</source>
        <translation>저장된 모델과 알려진 백업에는 이 환자의 데이터가 없습니다.</translation>
    </message>
    <message>
        <source>Reports and other files that were exported are not tracked.</source>
        <translation>내보낸 보고서와 그 밖의 파일은 추적하지 않습니다.</translation>
    </message>
    <message>
        <source>Erasing the patient</source>
        <translation>환자 삭제 중</translation>
    </message>
    <message>
        <source>The file has changed since it was first read. Nothing was stored.</source>
        <translation>처음 읽은 뒤에 파일이 변경되었습니다. 아무것도 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>Import it again.</source>
        <translation>다시 가져오세요.</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n recording(s), skipped %1.</source>
        <translation>
            <numerusform>기록 %n건을 가져오고 %1건을 건너뛰었습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>아무것도 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>Storing the recordings</source>
        <translation>기록 저장 중</translation>
    </message>
    <message>
        <source>Skipped, because the patient has this signal already.</source>
        <translation>환자에게 이 신호가 이미 있어 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The label was changed from %1 to %2.</source>
        <translation>레이블을 %1에서 %2(으)로 변경했습니다.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>제외됨: %1</translation>
    </message>
    <message>
        <source>Its path has no part %1.</source>
        <translation>경로에 %1 부분이 없습니다.</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>경로에 있는 부분: %1.</translation>
    </message>
    <message>
        <source>Folder %1</source>
        <translation>폴더 %1</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>파일 이름</translation>
    </message>
    <message>
        <source>Part %1 of the name</source>
        <translation>이름의 %1번째 부분</translation>
    </message>
    <message>
        <source>Folders and name</source>
        <translation>폴더와 이름</translation>
    </message>
    <message>
        <source>The sheet says %1, and was followed, though the file says otherwise.</source>
        <translation>파일의 내용과 다르지만 시트에 적힌 %1 값을 따랐습니다.</translation>
    </message>
    <message>
        <source>The sheet says %1, so the file&apos;s other traces are not in this recording.</source>
        <translation>시트에 %1 값이 적혀 있어 파일의 다른 파형은 이 기록에 넣지 않았습니다.</translation>
    </message>
    <message>
        <source>%1: It lacks the columns patient and file, and was passed over.</source>
        <translation>%1: patient 열과 file 열이 없어 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>%1: A sheet names its own patients, so the one given does not apply to it.</source>
        <translation>%1: 시트에는 환자가 적혀 있으므로 지정한 환자를 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>Row %1 gives the same signal of the same patient another label.</source>
        <translation>%1행에서 같은 환자의 같은 신호에 다른 레이블을 지정합니다.</translation>
    </message>
    <message>
        <source>Keep one of the rows, or tell them apart by an ear or level column.</source>
        <translation>한 행만 남기거나 ear 열 또는 level 열로 구분하세요.</translation>
    </message>
    <message>
        <source>The id %1 occurs under several folders or labels. If those are different people, take the ids from folders and name together (--patient-from path).</source>
        <translation>같은 ID(%1)가 여러 폴더나 레이블에 나타납니다. 서로 다른 사람이라면 폴더와 이름을 합쳐 ID로 사용하세요(--patient-from path).</translation>
    </message>
    <message>
        <source>No patient was given, so each file&apos;s own identifier or name is taken as the id.</source>
        <translation>환자를 지정하지 않아 각 파일의 식별자나 이름을 ID로 사용합니다.</translation>
    </message>
    <message>
        <source>The task and the event codes are taken from the last file like this.</source>
        <translation>과제와 이벤트 코드는 같은 유형의 직전 파일에서 가져옵니다.</translation>
    </message>
    <message>
        <source>No cohort was named, so the labels go into the cohort %1.</source>
        <translation>코호트를 지정하지 않아 레이블을 %1 코호트에 넣습니다.</translation>
    </message>
    <message>
        <source>Labels are kept only in a cohort, and none is named.</source>
        <translation>레이블은 코호트에만 저장되는데 지정된 코호트가 없습니다.</translation>
    </message>
    <message>
        <source>The folder holds more than %L1 files.</source>
        <translation>폴더의 파일이 %L1개를 넘습니다.</translation>
    </message>
    <message>
        <source>Choose a smaller folder.</source>
        <translation>더 작은 폴더를 선택하세요.</translation>
    </message>
    <message>
        <source>The folder holds no files.</source>
        <translation>폴더에 파일이 없습니다.</translation>
    </message>
    <message>
        <source>No file in the folder fits %1.</source>
        <translation>폴더에 %1 패턴과 맞는 파일이 없습니다.</translation>
    </message>
    <message>
        <source>Choose a folder with recordings.</source>
        <translation>기록이 있는 폴더를 선택하세요.</translation>
    </message>
    <message>
        <source>Files that are no recordings (%1) were passed over, such as %2.</source>
        <translation>기록이 아닌 파일(%1)은 건너뛰었습니다(예: %2).</translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s) left out (%1): %2.</source>
        <translation>
            <numerusform>파형 %n개 제외(%1): %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (day of import)</source>
        <translation>%1 (가져온 날)</translation>
    </message>
    <message>
        <source>%1 from %2 (%3).</source>
        <translation>%2에서 얻은 %1(%3).</translation>
    </message>
    <message>
        <source>The patient %1 has no recordings.</source>
        <translation>%1 환자에게 기록이 없습니다.</translation>
    </message>
    <message>
        <source>Import some first.</source>
        <translation>먼저 기록을 가져오세요.</translation>
    </message>
    <message>
        <source>The patient %1 has no visit on %2.</source>
        <translation>%1 환자는 %2에 내원이 없습니다.</translation>
    </message>
    <message>
        <source>The visits are: %1.</source>
        <translation>내원 목록: %1.</translation>
    </message>
    <message>
        <source>Applying the model</source>
        <translation>모델 적용 중</translation>
    </message>
    <message>
        <source>Auditing the cohort</source>
        <translation>코호트 점검 중</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>모델 평가 중</translation>
    </message>
    <message>
        <source>Saving the model</source>
        <translation>모델 저장 중</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>모델 읽는 중</translation>
    </message>
    <message>
        <source>Views of the ABR</source>
        <translation>ABR 보기</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>파형 판독</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>측정값</translation>
    </message>
    <message>
        <source>Trend windows</source>
        <translation>추세 윈도</translation>
    </message>
    <message>
        <source>Wave %1</source>
        <translation>%1파</translation>
    </message>
    <message>
        <source>Trough %1</source>
        <translation>%1파 골</translation>
    </message>
    <message>
        <source>Ear and level</source>
        <translation>귀와 강도</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>표지</translation>
    </message>
    <message>
        <source>No wave</source>
        <translation>파 없음</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>The selected level&apos;s measures</source>
        <translation>선택한 강도의 측정값</translation>
    </message>
    <message>
        <source>← Earlier</source>
        <translation>← 이르게</translation>
    </message>
    <message>
        <source>Later →</source>
        <translation>늦게 →</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>정상값</translation>
    </message>
    <message>
        <source>Measures by ear and level</source>
        <translation>귀별·강도별 측정값</translation>
    </message>
    <message>
        <source>Latency by level</source>
        <translation>강도별 잠복기</translation>
    </message>
    <message>
        <source>Norms…</source>
        <translation>정상치…</translation>
    </message>
    <message>
        <source>Every trace is left out</source>
        <translation>모든 파형이 제외됨</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>가져오기…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>내보내기…</translation>
    </message>
    <message>
        <source>From a cohort…</source>
        <translation>코호트에서 산출…</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>표</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>이름(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>출처(&amp;S)</translation>
    </message>
    <message>
        <source>in dB</source>
        <translation>dB 기준</translation>
    </message>
    <message>
        <source>from the age of</source>
        <translation>최소 연령</translation>
    </message>
    <message>
        <source>Also flag</source>
        <translation>추가 표시 기준</translation>
    </message>
    <message>
        <source>ears that differ by over</source>
        <translation>양이 간 차이 상한</translation>
    </message>
    <message>
        <source>ms, and a V/I under</source>
        <translation>ms, V/I 비 하한</translation>
    </message>
    <message>
        <source>Save the norms</source>
        <translation>정상치 저장</translation>
    </message>
    <message>
        <source>Replace the norms %1?</source>
        <translation>%1 정상치를 바꾸시겠습니까?</translation>
    </message>
    <message>
        <source>To keep both tables, give this one another name.</source>
        <translation>두 표를 모두 유지하려면 이 표에 다른 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>Replace norms</source>
        <translation>정상치 바꾸기</translation>
    </message>
    <message>
        <source>Norms</source>
        <translation>정상치</translation>
    </message>
    <message>
        <source>Import norms</source>
        <translation>정상치 가져오기</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>표 (*.csv *.tsv *.txt);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>Export norms</source>
        <translation>정상치 내보내기</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>모든 환자</translation>
    </message>
    <message>
        <source>Choose patients with normal hearing. Each counts once, with the marks as you have edited them.</source>
        <translation>정상 청력인 환자를 선택하세요. 각 환자는 수정한 표지를 반영하여 한 번씩 집계됩니다.</translation>
    </message>
    <message>
        <source>Norms from a cohort</source>
        <translation>코호트에서 정상치 산출</translation>
    </message>
    <message>
        <source>Compute norms</source>
        <translation>정상치 계산</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>계산</translation>
    </message>
    <message>
        <source>Delete the norms %1?</source>
        <translation>%1 정상치를 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Delete norms</source>
        <translation>정상치 삭제</translation>
    </message>
    <message>
        <source>Table of norms</source>
        <translation>정상치 표</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>삭제…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>출처</translation>
    </message>
    <message>
        <source>Reference of the levels</source>
        <translation>강도의 기준</translation>
    </message>
    <message>
        <source>Lowest age in years</source>
        <translation>최소 연령(세)</translation>
    </message>
    <message>
        <source>Largest difference between the ears</source>
        <translation>양이 간 최대 차이</translation>
    </message>
    <message>
        <source>Smallest V/I ratio</source>
        <translation>최소 V/I 비</translation>
    </message>
    <message>
        <source>Means and SDs by level</source>
        <translation>강도별 평균과 SD</translation>
    </message>
    <message>
        <source>move wave %1</source>
        <translation>%1파 이동</translation>
    </message>
    <message>
        <source>remove wave %1</source>
        <translation>%1파 제거</translation>
    </message>
    <message>
        <source>reset wave %1</source>
        <translation>%1파 초기화</translation>
    </message>
    <message>
        <source>Store the edit</source>
        <translation>수정 사항 저장</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>필터 없음</translation>
    </message>
    <message>
        <source>%1–%2 Hz</source>
        <translation>%1–%2 Hz</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>실행 취소</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>다시 실행</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>실행 취소: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>다시 실행: %1</translation>
    </message>
    <message>
        <source>Take some back in under Leave traces out.</source>
        <translation>‘파형 제외’에서 일부를 다시 포함하세요.</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>반복 측정</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>겹쳐 보기</translation>
    </message>
    <message>
        <source>Averaged</source>
        <translation>평균 보기</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>표시 필터</translation>
    </message>
    <message>
        <source>Visit to lay over this one</source>
        <translation>이 내원에 겹쳐 볼 내원</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>커서</translation>
    </message>
    <message>
        <source>One ear&apos;s traces by level</source>
        <translation>한쪽 귀의 강도별 파형</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>역치</translation>
    </message>
    <message>
        <source>Cursor %1, in ms</source>
        <translation>커서 %1, ms 단위</translation>
    </message>
    <message>
        <source>Leave traces out…</source>
        <translation>파형 제외…</translation>
    </message>
    <message>
        <source>This visit alone</source>
        <translation>이 내원만</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>%1과 비교</translation>
    </message>
    <message>
        <source>2 − 1: %1 ms, %2 µV</source>
        <translation>2 − 1: %1 ms, %2 µV</translation>
    </message>
    <message>
        <source>set the threshold</source>
        <translation>역치 설정</translation>
    </message>
    <message>
        <source>%1 (proposed)</source>
        <translation>%1 (제안)</translation>
    </message>
    <message>
        <source>%1 %2*</source>
        <translation>%1 %2*</translation>
    </message>
    <message>
        <source>No response*</source>
        <translation>반응 없음*</translation>
    </message>
    <message>
        <source>The visit&apos;s traces</source>
        <translation>이 내원의 파형</translation>
    </message>
    <message>
        <source>The chosen trace among its replicates</source>
        <translation>선택한 파형과 그 반복 측정</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>가산 횟수</translation>
    </message>
    <message>
        <source>Left out because</source>
        <translation>제외 사유</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>사유</translation>
    </message>
    <message>
        <source>Too noisy</source>
        <translation>잡음 과다</translation>
    </message>
    <message>
        <source>Muscle artefact</source>
        <translation>근전도 잡파</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>전원 잡음</translation>
    </message>
    <message>
        <source>Wrong setting</source>
        <translation>설정 오류</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>제외</translation>
    </message>
    <message>
        <source>Take back in</source>
        <translation>다시 포함</translation>
    </message>
    <message>
        <source>A trace that is left out counts in no mark, measure, result or training. It stays stored, and the report gives the reason.</source>
        <translation>제외한 파형은 표지, 측정값, 결과, 학습에 반영되지 않습니다. 파형은 저장된 채로 남으며 보고서에 사유가 표시됩니다.</translation>
    </message>
    <message>
        <source>Leave traces out</source>
        <translation>파형 제외</translation>
    </message>
    <message>
        <source>leave traces out</source>
        <translation>파형 제외하기</translation>
    </message>
    <message>
        <source>A trace with its trend windows</source>
        <translation>파형과 추세 윈도</translation>
    </message>
    <message>
        <source>Each window&apos;s four numbers</source>
        <translation>윈도별 네 가지 수치</translation>
    </message>
    <message>
        <source>%1, in points of the 500 that a model sees</source>
        <translation>%1, 모델이 보는 500포인트 중의 포인트 수</translation>
    </message>
    <message>
        <source>Window α</source>
        <translation>윈도 α</translation>
    </message>
    <message>
        <source>Step β</source>
        <translation>간격 β</translation>
    </message>
    <message>
        <source>Scope δ</source>
        <translation>범위 δ</translation>
    </message>
    <message>
        <source>Margin μ</source>
        <translation>마진 μ</translation>
    </message>
    <message>
        <source>%1 files (*.%1)</source>
        <translation>%1 파일 (*.%1)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>Language of the report</source>
        <translation>보고서 언어</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>화면과 동일</translation>
    </message>
    <message>
        <source>Cancelled: %1.</source>
        <translation>취소됨: %1.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>회차</translation>
    </message>
    <message>
        <source>ICA components; checked ones are dropped</source>
        <translation>ICA 성분(체크한 성분은 제거됨)</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>The component&apos;s first seconds</source>
        <translation>성분의 처음 몇 초</translation>
    </message>
    <message>
        <source>Dropped and repaired trials</source>
        <translation>제외 및 보간된 시행</translation>
    </message>
    <message>
        <source>ICA components</source>
        <translation>ICA 성분</translation>
    </message>
    <message>
        <source>Double-click a trial to see it.</source>
        <translation>시행을 보려면 두 번 클릭하세요.</translation>
    </message>
    <message>
        <source>Choose components</source>
        <translation>성분 선택</translation>
    </message>
    <message>
        <source>This cleaning uses no ICA. Choose another under Settings.</source>
        <translation>이 정제 방법은 ICA를 사용하지 않습니다. ‘설정’에서 다른 방법을 선택하세요.</translation>
    </message>
    <message>
        <source>There are too few channels, or too little signal, for ICA.</source>
        <translation>ICA를 하기에는 채널이나 신호가 너무 적습니다.</translation>
    </message>
    <message>
        <source>Checked components are taken out of the signal. The nose is at the top.</source>
        <translation>체크한 성분은 신호에서 제거됩니다. 위쪽이 코 방향입니다.</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>eyes</source>
        <translation>안구 성분</translation>
    </message>
    <message>
        <source>Component %1: %2 of the variance</source>
        <translation>성분 %1: 분산의 %2</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>시간 (s)</translation>
    </message>
    <message>
        <source>At its peak (µV)</source>
        <translation>정점에서의 값 (µV)</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>성분 %1</translation>
    </message>
    <message>
        <source>Correlation with the eyes: %1</source>
        <translation>안구 신호와의 상관: %1</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>시점 (s)</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>개별 시행</translation>
    </message>
    <message>
        <source>Drop log: %1 of %2 trials</source>
        <translation>제외 내역: 시행 %2개 중 %1개</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Which runs</source>
        <translation>대상 회차</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>모든 회차</translation>
    </message>
    <message>
        <source>Task and events</source>
        <translation>과제와 이벤트</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>고역 통과</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>끔</translation>
    </message>
    <message>
        <source>Low-pass of ERPs</source>
        <translation>ERP 저역 통과</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>노치</translation>
    </message>
    <message>
        <source>Resample to</source>
        <translation>리샘플링</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>기록 그대로</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>평균 기준</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>기준 전극</translation>
    </message>
    <message>
        <source>They apply to this visit and its report. The imported signal is not changed.</source>
        <translation>설정은 이 내원과 그 보고서에 적용됩니다. 가져온 신호는 변경되지 않습니다.</translation>
    </message>
    <message>
        <source>EEG settings</source>
        <translation>EEG 설정</translation>
    </message>
    <message>
        <source>Views of the EEG</source>
        <translation>EEG 보기</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>분석</translation>
    </message>
    <message>
        <source>ERPs</source>
        <translation>ERP</translation>
    </message>
    <message>
        <source>Time-frequency</source>
        <translation>시간-주파수</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>파워 스펙트럼</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>집단별</translation>
    </message>
    <message>
        <source>Events…</source>
        <translation>이벤트…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>설정…</translation>
    </message>
    <message>
        <source>Analyse the EEG</source>
        <translation>EEG 분석</translation>
    </message>
    <message>
        <source>The analysis was not finished.</source>
        <translation>분석이 완료되지 않았습니다.</translation>
    </message>
    <message>
        <source>Cleaning and analysing the EEG…</source>
        <translation>EEG 정제 및 분석 중…</translation>
    </message>
    <message>
        <source>To see ERPs, say under Events which code is the target.</source>
        <translation>ERP를 보려면 ‘이벤트’에서 표적 자극의 코드를 지정하세요.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>비교 항목</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV 내보내기…</translation>
    </message>
    <message>
        <source>One measure of every patient</source>
        <translation>모든 환자의 한 가지 측정값</translation>
    </message>
    <message>
        <source>Compare analyses every patient of the cohort who has this task (%1), with this visit&apos;s settings.
%2</source>
        <translation>‘비교’를 누르면 코호트에서 이 과제(%1)가 있는 모든 환자를 이 내원의 설정으로 분석합니다.
%2</translation>
    </message>
    <message>
        <source>No cohort holds EEG. Import a cohort sheet with two labels to compare its groups.</source>
        <translation>EEG가 있는 코호트가 없습니다. 집단을 비교하려면 레이블이 두 개인 코호트 시트를 가져오세요.</translation>
    </message>
    <message>
        <source>Compare groups</source>
        <translation>집단 비교</translation>
    </message>
    <message>
        <source>Grand averages</source>
        <translation>총평균</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>스펙트럼</translation>
    </message>
    <message>
        <source>Export the measures</source>
        <translation>측정값 내보내기</translation>
    </message>
    <message>
        <source>Event codes and their meaning</source>
        <translation>이벤트 코드와 의미</translation>
    </message>
    <message>
        <source>No events</source>
        <translation>이벤트 없음</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>의미</translation>
    </message>
    <message>
        <source>Meaning of %1</source>
        <translation>%1의 의미</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>무시</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>조건</translation>
    </message>
    <message>
        <source>Averaged responses</source>
        <translation>평균 반응</translation>
    </message>
    <message>
        <source>Scalp map at the cursor</source>
        <translation>커서 위치의 두피 맵</translation>
    </message>
    <message>
        <source>Kind of map</source>
        <translation>맵 종류</translation>
    </message>
    <message>
        <source>Baseline from −400 to −100 ms</source>
        <translation>기저선 −400~−100 ms</translation>
    </message>
    <message>
        <source>No baseline, in dB</source>
        <translation>기저선 보정 없음, dB</translation>
    </message>
    <message>
        <source>No baseline, linear</source>
        <translation>기저선 보정 없음, 선형</translation>
    </message>
    <message>
        <source>Decibels over baseline</source>
        <translation>기저선 대비 데시벨</translation>
    </message>
    <message>
        <source>Scalp map at the pointer</source>
        <translation>포인터 위치의 두피 맵</translation>
    </message>
    <message>
        <source>Time-frequency map</source>
        <translation>시간-주파수 맵</translation>
    </message>
    <message>
        <source>Pale edges are distorted by the trial&apos;s ends.</source>
        <translation>옅은 가장자리는 시행의 양 끝 때문에 왜곡된 부분입니다.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>대역</translation>
    </message>
    <message>
        <source>Band power over the scalp</source>
        <translation>대역 파워의 두피 분포</translation>
    </message>
    <message>
        <source>Region or channel</source>
        <translation>영역 또는 채널</translation>
    </message>
    <message>
        <source>The EEG&apos;s channels</source>
        <translation>EEG 채널</translation>
    </message>
    <message>
        <source>Space between channels</source>
        <translation>채널 간격</translation>
    </message>
    <message>
        <source>Channels in view</source>
        <translation>표시할 채널</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>채널 목록</translation>
    </message>
    <message>
        <source> channels</source>
        <translation> 채널</translation>
    </message>
    <message>
        <source>%1 µV</source>
        <translation>%1 µV</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>신호</translation>
    </message>
    <message>
        <source>As analysed</source>
        <translation>분석한 신호</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>가져온 신호</translation>
    </message>
    <message>
        <source>Loading the signal…</source>
        <translation>신호 불러오는 중…</translation>
    </message>
    <message>
        <source>Load the signal</source>
        <translation>신호 불러오기</translation>
    </message>
    <message>
        <source>Dropped trials are shaded</source>
        <translation>제외된 시행은 음영으로 표시</translation>
    </message>
    <message>
        <source>The signal was not loaded. Come back to this view to try again.</source>
        <translation>신호를 불러오지 못했습니다. 다시 시도하려면 이 화면을 다시 여세요.</translation>
    </message>
    <message>
        <source>A second cohort</source>
        <translation>두 번째 코호트</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>살펴보기</translation>
    </message>
    <message>
        <source>Views of what was learned</source>
        <translation>학습 내용 보기</translation>
    </message>
    <message>
        <source>What is shown</source>
        <translation>표시 내용</translation>
    </message>
    <message>
        <source>Export features…</source>
        <translation>특징 내보내기…</translation>
    </message>
    <message>
        <source>Export predictions…</source>
        <translation>예측 내보내기…</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>맵</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>오토인코더</translation>
    </message>
    <message>
        <source>Trend descriptor</source>
        <translation>추세 기술자</translation>
    </message>
    <message>
        <source>EEGNet</source>
        <translation>EEGNet</translation>
    </message>
    <message>
        <source>Right and wrong calls</source>
        <translation>정분류와 오분류</translation>
    </message>
    <message>
        <source>No models yet</source>
        <translation>아직 모델이 없습니다</translation>
    </message>
    <message>
        <source>Train one on the Models page, and come back to see what it has learned.</source>
        <translation>모델 페이지에서 모델을 학습시킨 뒤 돌아와 학습 내용을 확인하세요.</translation>
    </message>
    <message>
        <source>See what a model has learned</source>
        <translation>모델이 학습한 내용 보기</translation>
    </message>
    <message>
        <source>Choose a model and a cohort above, then Inspect.</source>
        <translation>위에서 모델과 코호트를 선택한 뒤 ‘살펴보기’를 누르세요.</translation>
    </message>
    <message>
        <source>No second cohort</source>
        <translation>두 번째 코호트 없음</translation>
    </message>
    <message>
        <source>Inspect %1</source>
        <translation>%1 살펴보기</translation>
    </message>
    <message>
        <source>Fold %1</source>
        <translation>폴드 %1</translation>
    </message>
    <message>
        <source>%1 (%2) on %3 of %4. All this describes the model, and proves no cause.</source>
        <translation>%4의 %3에 %1(%2) 모델을 적용했습니다. 모두 모델에 대한 설명이며 원인을 입증하지 않습니다.</translation>
    </message>
    <message>
        <source>Make the maps</source>
        <translation>맵 만들기</translation>
    </message>
    <message>
        <source>Export features</source>
        <translation>특징 내보내기</translation>
    </message>
    <message>
        <source>Export predictions</source>
        <translation>예측 내보내기</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>샘플</translation>
    </message>
    <message>
        <source>Dimension, the widest first</source>
        <translation>차원(분포가 넓은 순)</translation>
    </message>
    <message>
        <source>A sample and its reconstruction</source>
        <translation>샘플과 그 재구성</translation>
    </message>
    <message>
        <source>Along one dimension of the code</source>
        <translation>잠재 코드의 한 차원에 따른 변화</translation>
    </message>
    <message>
        <source>The labels&apos; mean traces</source>
        <translation>레이블별 평균 파형</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs</source>
        <translation>추세 기술자가 다른 부분</translation>
    </message>
    <message>
        <source>The first layer&apos;s spectra</source>
        <translation>첫 번째 층의 스펙트럼</translation>
    </message>
    <message>
        <source>Spatial patterns</source>
        <translation>공간 패턴</translation>
    </message>
    <message>
        <source>A spatial pattern</source>
        <translation>개별 공간 패턴</translation>
    </message>
    <message>
        <source>This fold&apos;s spatial patterns, those that it weighs most first</source>
        <translation>이 폴드의 공간 패턴(가중치가 큰 순)</translation>
    </message>
    <message>
        <source>Time-frequency map of one outcome</source>
        <translation>한 분류 결과의 시간-주파수 맵</translation>
    </message>
    <message>
        <source>Each trial is called by the folds that never saw its patient. The pale edges are distorted.</source>
        <translation>각 시행은 그 환자를 학습하지 않은 폴드가 분류합니다. 옅은 가장자리는 왜곡된 부분입니다.</translation>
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
        <translation>색상 기준</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>레이블</translation>
    </message>
    <message>
        <source>Map of the raw signals</source>
        <translation>원신호의 맵</translation>
    </message>
    <message>
        <source>Map of the learned features</source>
        <translation>학습된 특징의 맵</translation>
    </message>
    <message>
        <source>The waveform of a dot</source>
        <translation>점의 파형</translation>
    </message>
    <message>
        <source>%1 %2, by %3</source>
        <translation>%1 %2, %3 모델</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>내원</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>강도 (%1)</translation>
    </message>
    <message>
        <source>Latency (ms)</source>
        <translation>잠복기 (ms)</translation>
    </message>
    <message>
        <source>Audiogram</source>
        <translation>청력도</translation>
    </message>
    <message>
        <source>Frequency (kHz)</source>
        <translation>주파수 (kHz)</translation>
    </message>
    <message>
        <source>Hearing level (dB HL)</source>
        <translation>청력 레벨 (dB HL)</translation>
    </message>
    <message>
        <source>THI</source>
        <translation>THI</translation>
    </message>
    <message>
        <source>Annoyance</source>
        <translation>괴로움 정도</translation>
    </message>
    <message>
        <source>Tinnitus pitch</source>
        <translation>이명 음높이</translation>
    </message>
    <message>
        <source>Wave V</source>
        <translation>V파</translation>
    </message>
    <message>
        <source>I–V interval</source>
        <translation>I–V 파간 잠복기</translation>
    </message>
    <message>
        <source>Size of wave I</source>
        <translation>I파 진폭</translation>
    </message>
    <message>
        <source>V/I ratio</source>
        <translation>V/I 비</translation>
    </message>
    <message>
        <source>ABR threshold</source>
        <translation>ABR 역치</translation>
    </message>
    <message>
        <source>Model&apos;s probability</source>
        <translation>모델의 확률</translation>
    </message>
    <message>
        <source>THI, 0 to 100</source>
        <translation>THI, 0~100</translation>
    </message>
    <message>
        <source>Annoyance, 0 to 10</source>
        <translation>괴로움, 0~10</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>음높이 (Hz)</translation>
    </message>
    <message>
        <source>Interval (ms)</source>
        <translation>파간 잠복기 (ms)</translation>
    </message>
    <message>
        <source>Amplitude (µV)</source>
        <translation>진폭 (µV)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>비율</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>강도 (dB)</translation>
    </message>
    <message>
        <source>%1 (? inconclusive)</source>
        <translation>%1 (? 판정 보류)</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>확률 (%)</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>No trials</source>
        <translation>시행 없음</translation>
    </message>
    <message>
        <source>Against the baseline (dB)</source>
        <translation>기저선 대비 (dB)</translation>
    </message>
    <message>
        <source>Power ratio (dB)</source>
        <translation>파워 비 (dB)</translation>
    </message>
    <message>
        <source>Power (dB re 1 µV²)</source>
        <translation>파워 (dB re 1 µV²)</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>위상 일치도</translation>
    </message>
    <message>
        <source>Power (µV²)</source>
        <translation>파워 (µV²)</translation>
    </message>
    <message>
        <source>Target − standard</source>
        <translation>표적 − 표준</translation>
    </message>
    <message>
        <source>Time after the stimulus (ms)</source>
        <translation>자극 후 시간 (ms)</translation>
    </message>
    <message>
        <source>%1, %2 ms</source>
        <translation>%1, %2 ms</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>총 파워</translation>
    </message>
    <message>
        <source>Evoked power</source>
        <translation>유발 파워</translation>
    </message>
    <message>
        <source>Inter-trial coherence</source>
        <translation>시행 간 위상 일치도</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>주파수 (Hz)</translation>
    </message>
    <message>
        <source>%1 Hz, %2 ms</source>
        <translation>%1 Hz, %2 ms</translation>
    </message>
    <message>
        <source>Power density (dB re 1 µV²/Hz)</source>
        <translation>파워 밀도 (dB re 1 µV²/Hz)</translation>
    </message>
    <message>
        <source>%1, %2 to %3 Hz</source>
        <translation>%1, %2~%3 Hz</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Effect by band</source>
        <translation>대역별 영향</translation>
    </message>
    <message>
        <source>%1 · Effect by time</source>
        <translation>%1 · 시간별 영향</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>전형적 신호</translation>
    </message>
    <message>
        <source>This patient</source>
        <translation>이 환자</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>시간 (ms)</translation>
    </message>
    <message>
        <source>Power (dB)</source>
        <translation>파워 (dB)</translation>
    </message>
    <message>
        <source>Effect on the score</source>
        <translation>점수에 미친 영향</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>영향</translation>
    </message>
    <message>
        <source>Effect by channel</source>
        <translation>채널별 영향</translation>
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
        <translation>폴드 %1에서 학습한 표현</translation>
    </message>
    <message>
        <source>The raw signals</source>
        <translation>원신호</translation>
    </message>
    <message>
        <source>t-SNE %1</source>
        <translation>t-SNE %1</translation>
    </message>
    <message>
        <source>Along dimension %1 of the code</source>
        <translation>잠재 코드의 %1번 차원에 따른 변화</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>원본</translation>
    </message>
    <message>
        <source>Rebuilt</source>
        <translation>재구성</translation>
    </message>
    <message>
        <source>%1 SD</source>
        <translation>%1 SD</translation>
    </message>
    <message>
        <source>Scaled amplitude</source>
        <translation>정규화 진폭</translation>
    </message>
    <message>
        <source>Each band&apos;s channels, from delta to gamma</source>
        <translation>델타부터 감마까지 대역별 채널</translation>
    </message>
    <message>
        <source>Log power</source>
        <translation>로그 파워</translation>
    </message>
    <message>
        <source>Mean traces</source>
        <translation>평균 파형</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs: green is larger in %1</source>
        <translation>추세 기술자가 다른 부분: 녹색은 %1에서 더 큼</translation>
    </message>
    <message>
        <source>2 × AUC − 1, by patient</source>
        <translation>2 × AUC − 1, 환자 단위</translation>
    </message>
    <message>
        <source>In each window</source>
        <translation>각 윈도 내</translation>
    </message>
    <message>
        <source>Rises</source>
        <translation>상승 횟수</translation>
    </message>
    <message>
        <source>Risen</source>
        <translation>상승량</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>하강 횟수</translation>
    </message>
    <message>
        <source>Fallen</source>
        <translation>하강량</translation>
    </message>
    <message numerus="yes">
        <source>The first layer&apos;s spectra: mean and standard error of %n fold(s)</source>
        <translation>
            <numerusform>첫 번째 층의 스펙트럼: 폴드 %n개의 평균과 표준오차</numerusform>
        </translation>
    </message>
    <message>
        <source>Input</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Kernels</source>
        <translation>커널</translation>
    </message>
    <message>
        <source>Feature maps</source>
        <translation>특징 맵</translation>
    </message>
    <message>
        <source>Relative power</source>
        <translation>상대 파워</translation>
    </message>
    <message>
        <source>Relative size</source>
        <translation>상대 크기</translation>
    </message>
    <message>
        <source>Filter %1, %2 Hz</source>
        <translation>필터 %1, %2 Hz</translation>
    </message>
    <message>
        <source>True positives</source>
        <translation>진양성</translation>
    </message>
    <message>
        <source>False negatives</source>
        <translation>위음성</translation>
    </message>
    <message>
        <source>False positives</source>
        <translation>위양성</translation>
    </message>
    <message>
        <source>True negatives</source>
        <translation>진음성</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n trial(s)</source>
        <translation>
            <numerusform>%1, 시행 %n개</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, AUC %2</source>
        <translation>%1, AUC %2</translation>
    </message>
    <message>
        <source>R, right ears</source>
        <translation>R, 우측 귀</translation>
    </message>
    <message>
        <source>L, left ears</source>
        <translation>L, 좌측 귀</translation>
    </message>
    <message>
        <source>Mean ± standard error</source>
        <translation>평균 ± 표준오차</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>통합</translation>
    </message>
    <message>
        <source>Per fold</source>
        <translation>폴드 단위</translation>
    </message>
    <message>
        <source>Mean of folds</source>
        <translation>폴드 평균</translation>
    </message>
    <message>
        <source>Per ear</source>
        <translation>귀 단위</translation>
    </message>
    <message>
        <source>Latest check</source>
        <translation>최근 평가</translation>
    </message>
    <message>
        <source>ROC on unseen patients</source>
        <translation>미학습 환자에서의 ROC</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − 특이도</translation>
    </message>
    <message>
        <source>All folds</source>
        <translation>모든 폴드</translation>
    </message>
    <message>
        <source>ROC on %1</source>
        <translation>%1에서의 ROC</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>확률 보정</translation>
    </message>
    <message>
        <source>Stated probability</source>
        <translation>예측 확률</translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation>관측 비율</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>개별 귀</translation>
    </message>
    <message>
        <source>How the trials spread</source>
        <translation>시행의 분포</translation>
    </message>
    <message>
        <source>Probability of %1 (%)</source>
        <translation>%1 확률 (%)</translation>
    </message>
    <message>
        <source>Label loss by fold</source>
        <translation>폴드별 레이블 손실</translation>
    </message>
    <message>
        <source>Cross-entropy (nats)</source>
        <translation>교차 엔트로피 (nats)</translation>
    </message>
    <message>
        <source>Validation patients</source>
        <translation>검증 환자</translation>
    </message>
    <message>
        <source>Training patients</source>
        <translation>학습 환자</translation>
    </message>
    <message>
        <source>Fold %1: %2</source>
        <translation>폴드 %1: %2</translation>
    </message>
    <message>
        <source>Left to right (head radii)</source>
        <translation>왼쪽에서 오른쪽 (머리 반지름)</translation>
    </message>
    <message>
        <source>Back to front (head radii)</source>
        <translation>뒤에서 앞 (머리 반지름)</translation>
    </message>
    <message>
        <source>A scalp map needs
%1 channels with 10-10 names.</source>
        <translation>두피 맵에는 10-10 명칭의
채널 %1개가 필요합니다.</translation>
    </message>
    <message>
        <source>%1 %2, mean</source>
        <translation>%1 %2, 평균</translation>
    </message>
    <message>
        <source>%1, half %2</source>
        <translation>%1, 절반 %2</translation>
    </message>
    <message>
        <source>Wave %1, %2</source>
        <translation>%1파, %2</translation>
    </message>
    <message>
        <source>Trough after wave %1, %2</source>
        <translation>%1파 뒤의 골, %2</translation>
    </message>
    <message>
        <source>Recordings&apos; AUC</source>
        <translation>기록 단위 AUC</translation>
    </message>
    <message>
        <source>Samples&apos; AUC</source>
        <translation>샘플 단위 AUC</translation>
    </message>
    <message>
        <source>Mean AUC per recording</source>
        <translation>기록 단위 평균 AUC</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>평균</translation>
    </message>
    <message>
        <source>The best cells&apos; first run</source>
        <translation>상위 셀의 첫 실행</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>상승</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>하강</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>정점</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>골</translation>
    </message>
    <message>
        <source>Window (ms)</source>
        <translation>윈도 (ms)</translation>
    </message>
    <message>
        <source>Risen (µV)</source>
        <translation>상승량 (µV)</translation>
    </message>
    <message>
        <source>Fallen (µV)</source>
        <translation>하강량 (µV)</translation>
    </message>
    <message>
        <source>Unit of the values</source>
        <translation>값의 단위</translation>
    </message>
    <message>
        <source>Channels and their kinds</source>
        <translation>채널과 종류</translation>
    </message>
    <message>
        <source>Do not store</source>
        <translation>저장 안 함</translation>
    </message>
    <message>
        <source>Values are in</source>
        <translation>값 단위</translation>
    </message>
    <message>
        <source>born %1</source>
        <translation>%1생</translation>
    </message>
    <message>
        <source>Patient: %1</source>
        <translation>환자: %1</translation>
    </message>
    <message>
        <source>Kind of %1</source>
        <translation>%1의 종류</translation>
    </message>
    <message>
        <source>Import recordings or a cohort sheet</source>
        <translation>기록 또는 코호트 시트 가져오기</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>폴더 가져오기</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>가져오기</translation>
    </message>
    <message>
        <source>Read files</source>
        <translation>파일 읽기</translation>
    </message>
    <message>
        <source>Demonstration clinic</source>
        <translation>데모 클리닉</translation>
    </message>
    <message>
        <source>Patient of all recordings</source>
        <translation>모든 기록의 환자</translation>
    </message>
    <message>
        <source>Recordings to import</source>
        <translation>가져올 기록</translation>
    </message>
    <message>
        <source>What could not be read</source>
        <translation>읽지 못한 항목</translation>
    </message>
    <message>
        <source>Import the rest</source>
        <translation>나머지 가져오기</translation>
    </message>
    <message>
        <source>As in each row</source>
        <translation>각 행의 값 사용</translation>
    </message>
    <message>
        <source>None; needed only for training</source>
        <translation>없음(학습할 때만 필요)</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>환자(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Cohort</source>
        <translation>코호트(&amp;C)</translation>
    </message>
    <message>
        <source>Nothing is stored yet. Double-click a cell to correct it.</source>
        <translation>아직 저장되지 않았습니다. 셀을 수정하려면 두 번 클릭하세요.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>파일</translation>
    </message>
    <message>
        <source>today</source>
        <translation>오늘</translation>
    </message>
    <message numerus="yes">
        <source>The events are set for %n more file(s) like this.</source>
        <translation>
            <numerusform>같은 유형의 다른 파일 %n개에도 이벤트를 설정했습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1은(는) 날짜가 아닙니다.</translation>
    </message>
    <message numerus="yes">
        <source>Import %n recording(s)</source>
        <translation>
            <numerusform>기록 %n건 가져오기</numerusform>
        </translation>
    </message>
    <message>
        <source>As read</source>
        <translation>읽은 그대로</translation>
    </message>
    <message>
        <source>Only files that fit</source>
        <translation>패턴에 맞는 파일만</translation>
    </message>
    <message>
        <source>Where the patient stands in a file&apos;s path</source>
        <translation>파일 경로에서 환자가 적힌 위치</translation>
    </message>
    <message>
        <source>Where the label stands in a file&apos;s path</source>
        <translation>파일 경로에서 레이블이 적힌 위치</translation>
    </message>
    <message>
        <source>Rules that rename the labels</source>
        <translation>레이블 이름 변경 규칙</translation>
    </message>
    <message>
        <source>All, or a pattern such as %1</source>
        <translation>전체 또는 %1 같은 패턴</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>예: %1</translation>
    </message>
    <message>
        <source>&amp;Only files</source>
        <translation>대상 파일(&amp;O)</translation>
    </message>
    <message>
        <source>Patient &amp;from</source>
        <translation>환자 추출 위치(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Label from</source>
        <translation>레이블 추출 위치(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Rename labels</source>
        <translation>레이블 이름 변경(&amp;R)</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>날짜 순서</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>지정 안 함</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>일 먼저</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>월 먼저</translation>
    </message>
    <message>
        <source>Sample rate of tables with no times</source>
        <translation>시간 정보가 없는 표에 쓸 샘플링 주파수</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>인코딩</translation>
    </message>
    <message>
        <source>As guessed</source>
        <translation>자동 추정</translation>
    </message>
    <message>
        <source>All</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>다시 읽기</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>샘플링 주파수</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>시트</translation>
    </message>
    <message>
        <source>Does the day or the month come first in %1?</source>
        <translation>%1에서 일과 월 중 무엇이 먼저입니까?</translation>
    </message>
    <message>
        <source>The recording&apos;s waveforms</source>
        <translation>기록의 파형 그래프</translation>
    </message>
    <message>
        <source>The recording&apos;s traces</source>
        <translation>기록의 파형 목록</translation>
    </message>
    <message>
        <source>Time of the stimulus</source>
        <translation>자극의 시점</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Stimulus is at</source>
        <translation>자극 시점</translation>
    </message>
    <message>
        <source>Span (ms)</source>
        <translation>구간 (ms)</translation>
    </message>
    <message>
        <source>Rate (kHz)</source>
        <translation>샘플링 (kHz)</translation>
    </message>
    <message>
        <source>%1 with no label</source>
        <translation>레이블 없음 %1건</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>The cohort&apos;s recordings and labels</source>
        <translation>코호트의 기록과 레이블</translation>
    </message>
    <message>
        <source>Label for the selected recordings</source>
        <translation>선택한 기록에 지정할 레이블</translation>
    </message>
    <message>
        <source>Export measures…</source>
        <translation>측정값 내보내기…</translation>
    </message>
    <message>
        <source>Label the selection</source>
        <translation>선택 항목에 레이블 지정</translation>
    </message>
    <message>
        <source>A label, or none to leave out of training</source>
        <translation>레이블(학습에서 제외하려면 비워 두기)</translation>
    </message>
    <message>
        <source>Change labels</source>
        <translation>레이블 변경</translation>
    </message>
    <message>
        <source>Export the ABR measures</source>
        <translation>ABR 측정값 내보내기</translation>
    </message>
    <message>
        <source>Export the cohort</source>
        <translation>코호트 내보내기</translation>
    </message>
    <message>
        <source>Save the key to the pseudonyms beside the folder</source>
        <translation>가명 대응표를 폴더 옆에 저장</translation>
    </message>
    <message>
        <source>Choose the place…</source>
        <translation>위치 선택…</translation>
    </message>
    <message>
        <source>Delete the cohort %1?</source>
        <translation>%1 코호트를 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Its labels go with it. Its patients, recordings and models stay.</source>
        <translation>레이블도 함께 삭제됩니다. 환자, 기록, 모델은 유지됩니다.</translation>
    </message>
    <message>
        <source>Delete cohort</source>
        <translation>코호트 삭제</translation>
    </message>
    <message>
        <source>Metrics on unseen patients</source>
        <translation>미학습 환자에서의 성능 지표</translation>
    </message>
    <message>
        <source>By fold</source>
        <translation>폴드별</translation>
    </message>
    <message>
        <source>By sex and age</source>
        <translation>성별·연령별</translation>
    </message>
    <message>
        <source>ROC curves</source>
        <translation>ROC 곡선</translation>
    </message>
    <message>
        <source>The model&apos;s ROC curve</source>
        <translation>모델의 ROC 곡선</translation>
    </message>
    <message>
        <source>What the confusion matrix counts</source>
        <translation>혼동 행렬의 집계 단위</translation>
    </message>
    <message>
        <source>Confusion matrix</source>
        <translation>혼동 행렬</translation>
    </message>
    <message>
        <source>Model card</source>
        <translation>모델 카드</translation>
    </message>
    <message>
        <source>Views of the model</source>
        <translation>모델 보기</translation>
    </message>
    <message>
        <source>Called %1</source>
        <translation>예측 %1</translation>
    </message>
    <message>
        <source>Is %1</source>
        <translation>실제 %1</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>모델 목록</translation>
    </message>
    <message>
        <source>Import a cohort sheet…</source>
        <translation>코호트 시트 가져오기…</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>폴더 가져오기…</translation>
    </message>
    <message>
        <source>No cohorts yet</source>
        <translation>아직 코호트가 없습니다</translation>
    </message>
    <message>
        <source>Cohorts and training</source>
        <translation>코호트와 학습</translation>
    </message>
    <message>
        <source>Saved models</source>
        <translation>저장된 모델</translation>
    </message>
    <message>
        <source>Check on a cohort…</source>
        <translation>코호트로 평가…</translation>
    </message>
    <message>
        <source>Load a model file…</source>
        <translation>모델 파일 불러오기…</translation>
    </message>
    <message>
        <source>Save to a file…</source>
        <translation>파일로 저장…</translation>
    </message>
    <message>
        <source>Train one under Cohorts and training, or load a file that another clinic has sent.</source>
        <translation>‘코호트와 학습’에서 모델을 학습시키거나 다른 기관에서 받은 파일을 불러오세요.</translation>
    </message>
    <message>
        <source>%1 · AUC %2</source>
        <translation>%1 · AUC %2</translation>
    </message>
    <message>
        <source>Measures %1 on your own labelled patients, whom it has never met, and saves the result on its card.</source>
        <translation>%1 모델을, 레이블이 있고 학습에 쓰이지 않은 자체 환자로 평가하여 결과를 모델 카드에 저장합니다.</translation>
    </message>
    <message>
        <source>Check the model</source>
        <translation>모델 평가</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>%1 평가</translation>
    </message>
    <message>
        <source>The check is on the model&apos;s card.</source>
        <translation>평가 결과는 모델 카드에 있습니다.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>평가</translation>
    </message>
    <message>
        <source>Load a model file</source>
        <translation>모델 파일 불러오기</translation>
    </message>
    <message>
        <source>Model files (*.safetensors);;All files (*)</source>
        <translation>모델 파일 (*.safetensors);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>To use it, open a patient and press Compute result.</source>
        <translation>사용하려면 환자를 열고 ‘결과 계산’을 누르세요.</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>모델 저장</translation>
    </message>
    <message>
        <source>Delete the model %1?</source>
        <translation>%1 모델을 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>The results that it gave are kept.</source>
        <translation>이 모델이 낸 결과는 유지됩니다.</translation>
    </message>
    <message>
        <source>Delete model</source>
        <translation>모델 삭제</translation>
    </message>
    <message>
        <source>Kind of model</source>
        <translation>모델 종류</translation>
    </message>
    <message>
        <source>Positive label</source>
        <translation>양성 레이블</translation>
    </message>
    <message>
        <source>Name of the model</source>
        <translation>모델 이름</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>폴드 수</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>시드</translation>
    </message>
    <message>
        <source>Audit the cohort</source>
        <translation>코호트 점검</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>학습</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>고급 설정</translation>
    </message>
    <message>
        <source>Loss during training</source>
        <translation>학습 중 손실</translation>
    </message>
    <message>
        <source>&amp;Signal</source>
        <translation>신호(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>종류(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Positive label</source>
        <translation>양성 레이블(&amp;P)</translation>
    </message>
    <message>
        <source>Train a model</source>
        <translation>모델 학습</translation>
    </message>
    <message>
        <source>Folds of patients</source>
        <translation>환자 단위 폴드</translation>
    </message>
    <message>
        <source>Leave one pair out</source>
        <translation>한 쌍씩 제외</translation>
    </message>
    <message>
        <source>Hold 30% out</source>
        <translation>30% 홀드아웃</translation>
    </message>
    <message>
        <source>Test on %1</source>
        <translation>%1에서 테스트</translation>
    </message>
    <message>
        <source>A model needs exactly two labels. Edit them in the cohort&apos;s table.</source>
        <translation>모델에는 레이블이 정확히 두 개 필요합니다. 코호트 표에서 편집하세요.</translation>
    </message>
    <message>
        <source>Each fold&apos;s loss appears here while the network trains.</source>
        <translation>신경망이 학습하는 동안 폴드별 손실이 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>Press Train. The cohort is audited, and the model opens under Saved models.</source>
        <translation>‘학습’을 누르세요. 코호트를 점검한 뒤 모델이 ‘저장된 모델’에 열립니다.</translation>
    </message>
    <message>
        <source>Hide advanced</source>
        <translation>고급 설정 숨기기</translation>
    </message>
    <message>
        <source>Audit %1</source>
        <translation>%1 점검</translation>
    </message>
    <message>
        <source>Train %1</source>
        <translation>%1 학습</translation>
    </message>
    <message>
        <source>Clinician&apos;s conclusion</source>
        <translation>임상가 소견</translation>
    </message>
    <message>
        <source>Clinician&apos;s name</source>
        <translation>임상가 이름</translation>
    </message>
    <message>
        <source>Your own reading of this visit. The report keeps it apart from the model&apos;s output.</source>
        <translation>이 내원에 대한 판독 소견을 직접 입력하세요. 보고서에는 모델 출력과 구분하여 표시됩니다.</translation>
    </message>
    <message>
        <source>Saved on %1</source>
        <translation>%1에 저장됨</translation>
    </message>
    <message>
        <source>Save the conclusion</source>
        <translation>소견 저장</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>판정</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>확률</translation>
    </message>
    <message>
        <source>What to follow over the visits</source>
        <translation>내원별로 추적할 항목</translation>
    </message>
    <message>
        <source>Results over all visits</source>
        <translation>전체 내원의 결과</translation>
    </message>
    <message>
        <source>The course over the visits</source>
        <translation>내원별 경과</translation>
    </message>
    <message>
        <source>What moved the result</source>
        <translation>결과에 영향을 준 요인</translation>
    </message>
    <message>
        <source>History or explanation</source>
        <translation>경과 또는 설명</translation>
    </message>
    <message>
        <source>History</source>
        <translation>경과</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Patient id</source>
        <translation>환자 ID</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>생년월일</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>성별</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>메모</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>&amp;Id</source>
        <translation>ID(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Birth date</source>
        <translation>생년월일(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Sex</source>
        <translation>성별(&amp;S)</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>메모(&amp;O)</translation>
    </message>
    <message>
        <source>Add patient</source>
        <translation>환자 추가</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>환자 편집</translation>
    </message>
    <message>
        <source>%1 is no birth date.</source>
        <translation>%1은(는) 올바른 생년월일이 아닙니다.</translation>
    </message>
    <message>
        <source>Views of the visit</source>
        <translation>내원 보기</translation>
    </message>
    <message>
        <source>Add recordings…</source>
        <translation>기록 추가…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>편집…</translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation>병합…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>세부 정보…</translation>
    </message>
    <message>
        <source>New visit…</source>
        <translation>새 내원…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>No recordings yet</source>
        <translation>아직 기록이 없습니다</translation>
    </message>
    <message>
        <source>Choose Add recordings to import this patient&apos;s ABR or EEG, or note a visit without any.</source>
        <translation>‘기록 추가’로 이 환자의 ABR이나 EEG를 가져오거나, 기록 없이 내원만 등록하세요.</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>보고서 내보내기(&amp;E)…</translation>
    </message>
    <message>
        <source>Preview and &amp;print…</source>
        <translation>미리 보기 및 인쇄(&amp;P)…</translation>
    </message>
    <message>
        <source>Search patients</source>
        <translation>환자 검색</translation>
    </message>
    <message>
        <source>Search by id or name</source>
        <translation>ID 또는 이름으로 검색</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>추가…</translation>
    </message>
    <message>
        <source>No patient matches</source>
        <translation>일치하는 환자가 없습니다</translation>
    </message>
    <message>
        <source>Try a part of the id or of the name.</source>
        <translation>ID나 이름의 일부로 검색해 보세요.</translation>
    </message>
    <message>
        <source>Import recordings…</source>
        <translation>기록 가져오기…</translation>
    </message>
    <message>
        <source>Create the demonstration clinic</source>
        <translation>데모 클리닉 만들기</translation>
    </message>
    <message>
        <source>Welcome to Aurium</source>
        <translation>Aurium에 오신 것을 환영합니다</translation>
    </message>
    <message>
        <source>There are no patients yet. Import ABR, EEG or a cohort sheet, or drop them here.

To look around first, create a demonstration clinic of simulated patients, with a model and results.</source>
        <translation>아직 환자가 없습니다. ABR, EEG 또는 코호트 시트를 가져오거나 여기에 끌어다 놓으세요.

먼저 둘러보려면 모의 환자와 모델, 결과가 들어 있는 데모 클리닉을 만드세요.</translation>
    </message>
    <message>
        <source>Id of the other record</source>
        <translation>다른 차트의 ID</translation>
    </message>
    <message>
        <source>This record</source>
        <translation>이 차트</translation>
    </message>
    <message>
        <source>&amp;Other record&apos;s id</source>
        <translation>다른 차트의 ID(&amp;O)</translation>
    </message>
    <message>
        <source>All that the other record holds moves here, and its id goes into the notes. This cannot be undone.</source>
        <translation>다른 차트의 모든 내용이 이 차트로 옮겨지고 그 ID는 메모에 남습니다. 이 작업은 되돌릴 수 없습니다.</translation>
    </message>
    <message>
        <source>Merge records</source>
        <translation>차트 병합</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>병합</translation>
    </message>
    <message>
        <source>Delete patient</source>
        <translation>환자 삭제</translation>
    </message>
    <message>
        <source>Delete the patient %1?</source>
        <translation>%1 환자를 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Report preview</source>
        <translation>보고서 미리 보기</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1/%2쪽</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>인쇄</translation>
    </message>
    <message>
        <source>Print the report</source>
        <translation>보고서 인쇄</translation>
    </message>
    <message>
        <source>The report has gone to the printer.</source>
        <translation>보고서를 프린터로 보냈습니다.</translation>
    </message>
    <message>
        <source>The report&apos;s pages</source>
        <translation>보고서 페이지</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>인쇄…</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>보고서 내보내기</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>보류 구간</translation>
    </message>
    <message>
        <source>Compute result</source>
        <translation>결과 계산</translation>
    </message>
    <message>
        <source>%1: the model learned from no real patient</source>
        <translation>%1: 실제 환자로 학습한 모델이 아닙니다</translation>
    </message>
    <message>
        <source>Visit details</source>
        <translation>내원 세부 정보</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>보고서 내보내기…</translation>
    </message>
    <message>
        <source>No result for this visit yet</source>
        <translation>아직 이 내원의 결과가 없습니다</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>미리 보기…</translation>
    </message>
    <message>
        <source>This visit has no recordings. Choose Add recordings, or another visit.</source>
        <translation>이 내원에는 기록이 없습니다. ‘기록 추가’를 누르거나 다른 내원을 선택하세요.</translation>
    </message>
    <message>
        <source>Train an %1 model or load a model file on the Models page. The recordings and the report are there without one.</source>
        <translation>모델 페이지에서 %1 모델을 학습시키거나 모델 파일을 불러오세요. 기록과 보고서는 모델 없이도 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>Choose a model above, then Compute result.</source>
        <translation>위에서 모델을 선택한 뒤 ‘결과 계산’을 누르세요.</translation>
    </message>
    <message>
        <source>The result is stored.</source>
        <translation>결과를 저장했습니다.</translation>
    </message>
    <message>
        <source>%1: give a number from %2 to %3, or leave it empty.</source>
        <translation>%1: %2~%3 범위의 숫자를 입력하거나 비워 두세요.</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1의 %2 Hz</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Side of the tinnitus</source>
        <translation>이명이 들리는 쪽</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>음높이</translation>
    </message>
    <message>
        <source>Therapy</source>
        <translation>치료</translation>
    </message>
    <message>
        <source>Delete visit…</source>
        <translation>내원 삭제…</translation>
    </message>
    <message>
        <source>Tinnitus &amp;side</source>
        <translation>이명 위치(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pitch (Hz)</source>
        <translation>음높이(&amp;P) (Hz)</translation>
    </message>
    <message>
        <source>T&amp;HI (0 to 100)</source>
        <translation>THI(&amp;H) (0~100)</translation>
    </message>
    <message>
        <source>&amp;Annoyance (0 to 10)</source>
        <translation>괴로움(&amp;A) (0~10)</translation>
    </message>
    <message>
        <source>Audiogram (dB HL)</source>
        <translation>청력도 (dB HL)</translation>
    </message>
    <message>
        <source>&amp;Therapy</source>
        <translation>치료(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>메모(&amp;N)</translation>
    </message>
    <message>
        <source>New visit</source>
        <translation>새 내원</translation>
    </message>
    <message>
        <source>Delete the visit of %1?</source>
        <translation>%1 내원을 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Its details and conclusion go too.</source>
        <translation>세부 정보와 소견도 함께 삭제됩니다.</translation>
    </message>
    <message>
        <source>Delete visit</source>
        <translation>내원 삭제</translation>
    </message>
    <message>
        <source>Zoom and export</source>
        <translation>확대/축소 및 내보내기</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>그래프</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>확대</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>축소</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>배율 초기화</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>그래프 내보내기</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>%1 형식으로 내보내기…</translation>
    </message>
    <message>
        <source> at %1, %2</source>
        <translation> (위치: %1, %2)</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%2에서 %1</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (set by the clinician)</source>
        <translation>%1 역치: %2 (임상가 지정)</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (proposed)</source>
        <translation>%1 역치: %2 (제안)</translation>
    </message>
    <message>
        <source>Waves and thresholds</source>
        <translation>파형과 역치</translation>
    </message>
    <message>
        <source>Replicates are drawn faint behind their mean. Hollow marks are automatic.</source>
        <translation>반복 측정 파형은 평균 뒤에 옅게 그렸습니다. 속이 빈 표지는 자동 표지입니다.</translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation>검사 조건: %1</translation>
    </message>
    <message>
        <source>Annoy.</source>
        <translation>괴로움</translation>
    </message>
    <message>
        <source>ABR thresholds</source>
        <translation>귀별 ABR 역치</translation>
    </message>
    <message>
        <source>Model output</source>
        <translation>모델 출력</translation>
    </message>
    <message>
        <source>There is no earlier visit.</source>
        <translation>이전 내원이 없습니다.</translation>
    </message>
    <message>
        <source>EEG: %1</source>
        <translation>EEG: %1</translation>
    </message>
    <message>
        <source>It could not be analysed. %1</source>
        <translation>분석할 수 없었습니다. %1</translation>
    </message>
    <message>
        <source>About the model %1</source>
        <translation>%1 모델 정보</translation>
    </message>
    <message>
        <source>Model output for the %1</source>
        <translation>%1에 대한 모델 출력</translation>
    </message>
    <message>
        <source>No model has been applied to this visit.</source>
        <translation>이 내원에 적용한 모델이 없습니다.</translation>
    </message>
    <message>
        <source>The printer does not take the page.</source>
        <translation>프린터가 페이지를 받지 않습니다.</translation>
    </message>
    <message>
        <source>Check it, or export a PDF.</source>
        <translation>프린터를 확인하거나 PDF로 내보내세요.</translation>
    </message>
    <message>
        <source>Version %1.</source>
        <translation>버전 %1.</translation>
    </message>
    <message>
        <source>Auditory brainstem response</source>
        <translation>청성뇌간반응</translation>
    </message>
    <message>
        <source>Electroencephalogram</source>
        <translation>뇌파</translation>
    </message>
    <message>
        <source>Auditory brainstem response and EEG</source>
        <translation>청성뇌간반응 및 EEG</translation>
    </message>
    <message>
        <source>%1, visit of %2</source>
        <translation>%1, %2 내원</translation>
    </message>
    <message>
        <source>%1: this is no real patient</source>
        <translation>%1: 실제 환자가 아닙니다</translation>
    </message>
    <message>
        <source>Report made on %1</source>
        <translation>보고서 작성일: %1</translation>
    </message>
    <message>
        <source>Age and sex</source>
        <translation>연령 및 성별</translation>
    </message>
    <message>
        <source>Written on %1.</source>
        <translation>%1에 작성했습니다.</translation>
    </message>
    <message>
        <source>Clinician</source>
        <translation>임상가</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>서명</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>기록 %1</translation>
    </message>
    <message>
        <source>Study: %1</source>
        <translation>연구: %1</translation>
    </message>
    <message>
        <source>%1: these figures support no claim of accuracy</source>
        <translation>%1: 이 수치는 정확도의 근거가 될 수 없습니다</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>%1쪽</translation>
    </message>
    <message>
        <source>Follow the des&amp;ktop</source>
        <translation>데스크톱 설정 따르기(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>밝게(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>어둡게(&amp;D)</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>백업 목록</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>생성 일시</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>크기</translation>
    </message>
    <message>
        <source>Out of reach</source>
        <translation>접근 불가</translation>
    </message>
    <message>
        <source>Daily backups to keep</source>
        <translation>보관할 일일 백업 수</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>백업(&amp;B)…</translation>
    </message>
    <message>
        <source>Backups and &amp;restore…</source>
        <translation>백업 목록 및 복원(&amp;R)…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>백업</translation>
    </message>
    <message>
        <source>Daily backup</source>
        <translation>일일 백업</translation>
    </message>
    <message>
        <source>The daily backup has been made.</source>
        <translation>일일 백업을 완료했습니다.</translation>
    </message>
    <message>
        <source>Restore another file…</source>
        <translation>다른 파일에서 복원…</translation>
    </message>
    <message>
        <source>Daily backups are kept in %1. They are on the same disk as the database, so back up to another one too.</source>
        <translation>일일 백업은 %1에 보관됩니다. 데이터베이스와 같은 디스크에 있으므로 다른 디스크에도 백업하세요.</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>복원…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>복원</translation>
    </message>
    <message>
        <source>A job is still running. Wait for it, or cancel it.</source>
        <translation>아직 실행 중인 작업이 있습니다. 끝날 때까지 기다리거나 취소하세요.</translation>
    </message>
    <message>
        <source>Go back to %1?</source>
        <translation>%1 백업으로 되돌리시겠습니까?</translation>
    </message>
    <message>
        <source>All that was added since leaves the database, and patients who were deleted since come back. The present state is backed up first.</source>
        <translation>그 이후에 추가한 내용은 모두 데이터베이스에서 사라지고, 그 이후에 삭제한 환자는 되살아납니다. 현재 상태를 먼저 백업합니다.</translation>
    </message>
    <message>
        <source>This is no picture that can be read (%1).</source>
        <translation>읽을 수 있는 이미지가 아닙니다(%1).</translation>
    </message>
    <message>
        <source>Save the logo as PNG or JPEG.</source>
        <translation>로고를 PNG 또는 JPEG로 저장하세요.</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>로고</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>선택…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>제거</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>기관</translation>
    </message>
    <message>
        <source>Printed at the top of every report</source>
        <translation>모든 보고서 상단에 인쇄됩니다</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>용지</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>레터</translation>
    </message>
    <message>
        <source>&amp;Clinic</source>
        <translation>기관(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>용지(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>언어(&amp;L)</translation>
    </message>
    <message>
        <source>Report settings</source>
        <translation>보고서 설정</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>취소 중…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Find patient</source>
        <translation>환자 찾기(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>새로 고침(&amp;R)</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>언어(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Patients</source>
        <translation>환자(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Models</source>
        <translation>모델(&amp;M)</translation>
    </message>
    <message>
        <source>F&amp;eatures</source>
        <translation>특징(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Studies</source>
        <translation>연구(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>파일 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>폴더 가져오기(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Add patient…</source>
        <translation>환자 추가(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Load a model file…</source>
        <translation>모델 파일 불러오기(&amp;L)…</translation>
    </message>
    <message>
        <source>Report &amp;settings…</source>
        <translation>보고서 설정(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>종료(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>설명서(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Aurium</source>
        <translation>Aurium 정보(&amp;A)</translation>
    </message>
    <message>
        <source>About Aurium</source>
        <translation>Aurium 정보</translation>
    </message>
    <message>
        <source>Aurium %1, free software under the GNU GPL, version 3 or later.</source>
        <translation>Aurium %1, GNU GPL 버전 3 이상에 따른 자유 소프트웨어입니다.</translation>
    </message>
    <message>
        <source>Database: %1</source>
        <translation>데이터베이스: %1</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>언어</translation>
    </message>
    <message>
        <source>A job or a dialog is open, so the language changes at the next start.</source>
        <translation>실행 중인 작업이나 열린 대화 상자가 있어 언어는 다음에 시작할 때 바뀝니다.</translation>
    </message>
    <message>
        <source>A job is still running. Quit all the same?</source>
        <translation>아직 실행 중인 작업이 있습니다. 그래도 종료하시겠습니까?</translation>
    </message>
    <message>
        <source>It will be cancelled, and nothing of it is stored.</source>
        <translation>작업은 취소되며 그 내용은 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>설명서</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>뒤로</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>목차</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>설명서는 영어로 되어 있습니다.</translation>
    </message>
    <message>
        <source>%1 is missing. Install Aurium again.</source>
        <translation>%1 파일이 없습니다. Aurium을 다시 설치하세요.</translation>
    </message>
    <message>
        <source>Submit to Slurm</source>
        <translation>Slurm에 제출</translation>
    </message>
    <message>
        <source>Show finished</source>
        <translation>완료분 보기</translation>
    </message>
    <message>
        <source>Part of the study</source>
        <translation>연구의 파트</translation>
    </message>
    <message>
        <source>The cells&apos; results</source>
        <translation>셀별 결과</translation>
    </message>
    <message>
        <source>Heat map of the cells</source>
        <translation>셀 히트맵</translation>
    </message>
    <message>
        <source>ROC curves of the best cells</source>
        <translation>상위 셀의 ROC 곡선</translation>
    </message>
    <message>
        <source>Needs sbatch on this computer. The cluster gets a pseudonymised copy of the cohort.</source>
        <translation>이 컴퓨터에 sbatch가 필요합니다. 클러스터에는 가명 처리한 코호트 사본이 전달됩니다.</translation>
    </message>
    <message>
        <source>Compare models and settings</source>
        <translation>모델과 설정 비교</translation>
    </message>
    <message>
        <source>A study compares models on labelled recordings. Import a cohort sheet first.</source>
        <translation>연구는 레이블이 있는 기록으로 모델을 비교합니다. 먼저 코호트 시트를 가져오세요.</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>연구 %1</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Show finished gathers its cells.</source>
        <translation>Slurm에 %1번 작업을 제출했습니다. ‘완료분 보기’를 누르면 셀을 수집합니다.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>프리셋</translation>
    </message>
    <message>
        <source>Test on</source>
        <translation>테스트 대상</translation>
    </message>
    <message>
        <source>The study file</source>
        <translation>연구 파일</translation>
    </message>
    <message>
        <source>Check of the study</source>
        <translation>연구 파일 확인 결과</translation>
    </message>
    <message>
        <source>Folder for the results</source>
        <translation>결과를 저장할 폴더</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>열기…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>저장…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>폴더…</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>연구 열기</translation>
    </message>
    <message>
        <source>Studies (*.json);;All files (*)</source>
        <translation>연구 (*.json);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>연구 저장</translation>
    </message>
    <message>
        <source>Folds of its own patients</source>
        <translation>자체 환자의 폴드</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>연구</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s). Finished ones are reused, so a study that was stopped goes on.</source>
        <translation>
            <numerusform>셀 %n개. 완료된 셀은 재사용하므로 중단된 연구는 이어서 진행됩니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>기타</translation>
    </message>
    <message>
        <source>Results with no probability (%1) are left out of the figures.</source>
        <translation>확률이 없는 결과(%1)는 수치에서 제외됩니다.</translation>
    </message>
    <message>
        <source>Use recordings like the model&apos;s own, with its two labels.</source>
        <translation>모델의 기록과 같은 종류의 기록에 모델의 두 레이블을 붙여 사용하세요.</translation>
    </message>
    <message>
        <source>There is no backup yet. Choose Back up in the File menu to make one now.</source>
        <translation>아직 백업이 없습니다. 지금 만들려면 파일 메뉴에서 백업을 선택하세요.</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>a study</comment>
        <translation>실행</translation>
    </message>
    <message>
        <source>List who changed what, and when</source>
        <translation>누가 언제 무엇을 변경했는지 표시</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>계정</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>동작</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>행</translation>
    </message>
    <message>
        <source>Only what concerns this patient</source>
        <translation>이 환자와 관련된 항목만</translation>
    </message>
    <message>
        <source>Go on even if that takes signed reports away</source>
        <translation>서명된 보고서가 없어지더라도 계속</translation>
    </message>
    <message>
        <source>Add --yes to go on.</source>
        <translation>계속하려면 --yes를 추가하세요.</translation>
    </message>
    <message>
        <source>Fragments of an erased patient may remain in the database file. %1</source>
        <translation>삭제된 환자의 조각이 데이터베이스 파일에 남아 있을 수 있습니다. %1</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 값이 비어 있습니다.</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>값을 지정하세요.</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>수정</translation>
    </message>
    <message>
        <source>What levels count from: nHL, eHL, SL, SPL or peSPL</source>
        <translation>강도의 기준: nHL, eHL, SL, SPL 또는 peSPL</translation>
    </message>
    <message>
        <source>The frequency of a tone burst or a narrow chirp</source>
        <translation>톤버스트 또는 협대역 처프의 주파수</translation>
    </message>
    <message>
        <source>air, insert, headphone, speaker or bone</source>
        <translation>air, insert, headphone, speaker 또는 bone</translation>
    </message>
    <message>
        <source>Stimuli a second</source>
        <translation>초당 자극 수</translation>
    </message>
    <message>
        <source>rarefaction, condensation or alternating</source>
        <translation>rarefaction, condensation 또는 alternating</translation>
    </message>
    <message>
        <source>An ABR&apos;s channel: ipsi, contra or the device&apos;s number</source>
        <translation>ABR의 채널: ipsi, contra 또는 장비의 번호</translation>
    </message>
    <message>
        <source>human or animal</source>
        <translation>human 또는 animal</translation>
    </message>
    <message>
        <source>Whether the other ear had masking noise</source>
        <translation>반대쪽 귀를 차폐했는지 여부</translation>
    </message>
    <message>
        <source>Whether these are runs with the tube clamped or with no stimulus</source>
        <translation>튜브를 막았거나 자극 없이 기록한 것인지 여부</translation>
    </message>
    <message>
        <source>Turn the recording upside down</source>
        <translation>기록의 위아래를 뒤집습니다</translation>
    </message>
    <message>
        <source>Join traces that differ only in words or settings that are not understood</source>
        <translation>해석하지 못한 단어나 설정만 다른 파형을 합칩니다</translation>
    </message>
    <message>
        <source>No patient&apos;s id is stated</source>
        <translation>환자 ID 없음</translation>
    </message>
    <message>
        <source>Patient %1</source>
        <translation>환자 %1</translation>
    </message>
    <message>
        <source>The file holds %1 patients.</source>
        <translation>파일에 환자가 %1명 있습니다.</translation>
    </message>
    <message>
        <source>The one patient to read from a file of several</source>
        <translation>여러 환자가 든 파일에서 읽을 환자 한 명</translation>
    </message>
    <message>
        <source>Visits to sign</source>
        <translation>서명할 내원</translation>
    </message>
    <message>
        <source>No visit awaits signing</source>
        <translation>서명을 기다리는 내원이 없습니다</translation>
    </message>
    <message>
        <source>Only visits that await signing</source>
        <translation>서명을 기다리는 내원만</translation>
    </message>
    <message>
        <source>The report has no version %1.</source>
        <translation>보고서에 버전 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>The newest is %1.</source>
        <translation>최신 버전은 %1입니다.</translation>
    </message>
    <message>
        <source>The visit of %1 is not signed.</source>
        <translation>%1 내원은 서명되지 않았습니다.</translation>
    </message>
    <message>
        <source>Leave out the id, the name, the birth date and text that may hold them</source>
        <translation>ID, 이름, 생년월일과 이를 담을 수 있는 텍스트 제외</translation>
    </message>
    <message>
        <source>Write the stored PDF that was signed</source>
        <translation>저장된 서명 PDF 쓰기</translation>
    </message>
    <message>
        <source>Which version (default: the newest)</source>
        <translation>버전 (기본값: 최신)</translation>
    </message>
    <message>
        <source>Sign a visit&apos;s report, which is then kept for good</source>
        <translation>내원 보고서에 서명하여 영구 보관</translation>
    </message>
    <message>
        <source>Who signs</source>
        <translation>서명자</translation>
    </message>
    <message>
        <source>The conclusion (default: the stored one)</source>
        <translation>소견 (기본값: 저장된 소견)</translation>
    </message>
    <message>
        <source>Why a signed visit is amended</source>
        <translation>서명된 내원을 정정하는 이유</translation>
    </message>
    <message>
        <source>With --slurm or --prepare: also write what the codes stand for</source>
        <translation>--slurm 또는 --prepare와 함께: 코드의 의미도 쓰기</translation>
    </message>
    <message>
        <source>Options for reading and correcting apply to files, not to a stored patient.</source>
        <translation>읽기 및 수정 옵션은 파일에만 적용되며 저장된 환자에는 적용되지 않습니다.</translation>
    </message>
    <message>
        <source>Correct the stored recording with “recording set”.</source>
        <translation>저장된 기록은 “recording set”으로 수정하세요.</translation>
    </message>
    <message>
        <source>These are not the signed findings, which follow another rule.</source>
        <translation>이것은 서명된 결과가 아닙니다. 서명된 결과는 다른 규칙을 따릅니다.</translation>
    </message>
    <message>
        <source>It states another patient than the files before it.</source>
        <translation>앞의 파일들과 다른 환자가 적혀 있습니다.</translation>
    </message>
    <message>
        <source>Name the files of one patient. If they are one person&apos;s, import them with --patient.</source>
        <translation>한 환자의 파일만 지정하세요. 같은 사람의 파일이라면 --patient로 가져오세요.</translation>
    </message>
    <message>
        <source>How to judge a response (default: as the clinic has chosen)</source>
        <translation>반응 판정 방법 (기본값: 기관의 선택)</translation>
    </message>
    <message>
        <source>air conduction</source>
        <translation>기도</translation>
    </message>
    <message>
        <source>insert earphones</source>
        <translation>삽입형 이어폰</translation>
    </message>
    <message>
        <source>headphones</source>
        <translation>헤드폰</translation>
    </message>
    <message>
        <source>loudspeaker</source>
        <translation>스피커</translation>
    </message>
    <message>
        <source>bone conduction</source>
        <translation>골도</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>차폐</translation>
    </message>
    <message>
        <source>unmasked</source>
        <translation>비차폐</translation>
    </message>
    <message>
        <source>rarefaction</source>
        <translation>희박상</translation>
    </message>
    <message>
        <source>condensation</source>
        <translation>압축상</translation>
    </message>
    <message>
        <source>alternating polarity</source>
        <translation>교대상</translation>
    </message>
    <message>
        <source>rarefaction and condensation, added</source>
        <translation>희박상과 압축상의 합</translation>
    </message>
    <message>
        <source>human</source>
        <translation>사람</translation>
    </message>
    <message>
        <source>animal</source>
        <translation>동물</translation>
    </message>
    <message>
        <source>%1 dB eHL</source>
        <translation>%1 dB eHL</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>기도</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>골도</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>기골도차</translation>
    </message>
    <message>
        <source>%1 at %2 dB</source>
        <translation>%2 dB에서 %1</translation>
    </message>
    <message>
        <source>Outside the norms: %1.</source>
        <translation>정상 범위 밖: %1.</translation>
    </message>
    <message>
        <source>the unstated rate</source>
        <translation>명시되지 않은 자극률</translation>
    </message>
    <message>
        <source>From %1 to %2, wave V at %3 shifts by %4 ms.</source>
        <translation>%1에서 %2(으)로 바뀌면 %3의 V파가 %4 ms 이동합니다.</translation>
    </message>
    <message>
        <source>V/I ratio %1 at %2.</source>
        <translation>%2에서 V/I 비 %1.</translation>
    </message>
    <message>
        <source>Wave I grows by %1 nV/dB.</source>
        <translation>I파 증가율 %1 nV/dB.</translation>
    </message>
    <message>
        <source>The traces look upside down.</source>
        <translation>파형이 뒤집힌 것으로 보입니다.</translation>
    </message>
    <message>
        <source>There is a cochlear microphonic but no neural response, which suggests auditory neuropathy.</source>
        <translation>와우 마이크로폰 전위는 있으나 신경 반응이 없어 청각신경병증이 의심됩니다.</translation>
    </message>
    <message>
        <source>Without masking, the response at %1 may be the other ear&apos;s.</source>
        <translation>차폐하지 않았으므로 %1의 반응은 반대쪽 귀의 것일 수 있습니다.</translation>
    </message>
    <message>
        <source>Without masking, a response by bone may be the other ear&apos;s.</source>
        <translation>차폐하지 않은 골도 반응은 반대쪽 귀의 것일 수 있습니다.</translation>
    </message>
    <message>
        <source>Threshold %1.</source>
        <translation>역치 %1.</translation>
    </message>
    <message>
        <source>No response at %1</source>
        <translation>%1에서 반응 없음</translation>
    </message>
    <message>
        <source>Example: BSA 2019, inserts</source>
        <translation>예시: BSA 2019, 삽입형 이어폰</translation>
    </message>
    <message>
        <source>they are for the ipsilateral channel</source>
        <translation>동측 채널용입니다</translation>
    </message>
    <message>
        <source>they are for %1</source>
        <translation>%1용입니다</translation>
    </message>
    <message>
        <source>they are for a rate of %1</source>
        <translation>자극률 %1용입니다</translation>
    </message>
    <message>
        <source>they are for rates up to %1</source>
        <translation>자극률 %1 이하용입니다</translation>
    </message>
    <message>
        <source>they are for one sex (%1)</source>
        <translation>한 성별(%1)용입니다</translation>
    </message>
    <message>
        <source>they hold up to the age of %1</source>
        <translation>%1세까지 적용됩니다</translation>
    </message>
    <message>
        <source>In animals, levels are judged by wave I.</source>
        <translation>동물에서는 I파로 각 강도를 판정합니다.</translation>
    </message>
    <message>
        <source>Responses are judged by the UK rule: at least 40 nV, and three times the noise.</source>
        <translation>반응은 영국 기준(40 nV 이상이고 잡음의 3배 이상)으로 판정합니다.</translation>
    </message>
    <message>
        <source>Responses are judged by Aurium&apos;s rule, which weighs replicates, neighbouring levels and noise.</source>
        <translation>반응은 반복 측정, 인접 강도, 잡음을 함께 고려하는 Aurium 기준으로 판정합니다.</translation>
    </message>
    <message>
        <source>Go lower: try %1 dB</source>
        <translation>더 낮추기: %1 dB로 검사</translation>
    </message>
    <message>
        <source>Go higher: try %1 dB</source>
        <translation>더 높이기: %1 dB로 검사</translation>
    </message>
    <message>
        <source>Try %1 dB</source>
        <translation>%1 dB로 검사</translation>
    </message>
    <message>
        <source>Repeat %1 dB</source>
        <translation>%1 dB 반복</translation>
    </message>
    <message>
        <source>This is a database, a part of one or a backup, and was left as it is.</source>
        <translation>데이터베이스나 그 일부 또는 백업이므로 그대로 두었습니다.</translation>
    </message>
    <message>
        <source>The file ends in the middle of a row, so the traces may be too short.</source>
        <translation>파일이 행 중간에서 끝나므로 파형이 너무 짧을 수 있습니다.</translation>
    </message>
    <message>
        <source>Some traces state no id. They were given to the only patient that they fit.</source>
        <translation>일부 파형에 ID가 없어, 해당할 수 있는 유일한 환자에게 배정했습니다.</translation>
    </message>
    <message>
        <source>The file holds traces of %1 days, which are kept apart.</source>
        <translation>파일에 서로 다른 %1개 날짜의 파형이 있어 따로 다룹니다.</translation>
    </message>
    <message>
        <source>The file&apos;s date cannot be read, or can be read in two ways, and was not used.</source>
        <translation>파일의 날짜를 읽을 수 없거나 두 가지로 읽을 수 있어 사용하지 않았습니다.</translation>
    </message>
    <message>
        <source>Some cells in the column %1 are errors or formulas with no saved result, and were taken as empty.</source>
        <translation>%1 열의 일부 셀이 오류이거나 저장된 결과가 없는 수식이어서 빈 셀로 처리했습니다.</translation>
    </message>
    <message>
        <source>The records state a gain of %1, which was not applied. Compare the amplitudes with those that BioSigRZ shows.</source>
        <translation>레코드에 이득이 %1(으)로 적혀 있으나 적용하지 않았습니다. 진폭을 BioSigRZ에 표시되는 값과 비교하세요.</translation>
    </message>
    <message>
        <source>The times were moved %1 ms earlier for the insert earphone, to fit the device&apos;s own marks. Compare the latencies with the device&apos;s.</source>
        <translation>장비의 표시와 맞도록 삽입형 이어폰에 대해 시간을 %1 ms 앞당겼습니다. 잠복기를 장비의 값과 비교하세요.</translation>
    </message>
    <message>
        <source>The file does not say when the stimulus came. It was taken to be in the middle of the %1 points, as is usual in SmartEP.</source>
        <translation>파일에 자극 시점이 없습니다. SmartEP의 관례대로 %1개 점의 가운데로 보았습니다.</translation>
    </message>
    <message>
        <source>The unit of age in participants.json cannot be read, so the ages were not used.</source>
        <translation>participants.json의 나이 단위를 읽을 수 없어 나이를 사용하지 않았습니다.</translation>
    </message>
    <message>
        <source>A silent run is far larger than the run at the highest level. If the levels are a masker&apos;s, no threshold can be read from them.</source>
        <translation>무음 측정이 가장 높은 강도의 측정보다 훨씬 큽니다. 강도가 차폐음의 것이라면 역치를 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>The JSON file beside the table does not describe %1, so only its title was read.</source>
        <translation>표 옆의 JSON 파일에 %1의 설명이 없어 제목만 읽었습니다.</translation>
    </message>
    <message>
        <source>%1 chirp</source>
        <translation>%1 처프</translation>
    </message>
    <message>
        <source>control run</source>
        <translation>대조 기록</translation>
    </message>
    <message>
        <source>turned upside down</source>
        <translation>위아래 뒤집음</translation>
    </message>
    <message>
        <source>joined despite what is not understood</source>
        <translation>해석하지 못한 내용과 관계없이 합침</translation>
    </message>
    <message>
        <source>no longer %1</source>
        <translation>%1 해제</translation>
    </message>
    <message>
        <source>This is an EEG, so these corrections for an ABR were not applied: %1.</source>
        <translation>EEG이므로 다음 ABR용 수정은 적용하지 않았습니다: %1.</translation>
    </message>
    <message>
        <source>The title %1 can be read in more than one way. It was read as: %2.</source>
        <translation>%1 제목은 여러 가지로 해석될 수 있습니다. 다음과 같이 읽었습니다: %2.</translation>
    </message>
    <message>
        <source>%1 disagrees with the titles of some traces, and was followed.</source>
        <translation>%1 값이 일부 파형의 제목과 다르며, 이 값을 따랐습니다.</translation>
    </message>
    <message>
        <source>The numbers under %1 are not understood. They look like measurements, so they keep no traces apart.</source>
        <translation>%1 아래의 숫자를 해석하지 못했습니다. 측정값으로 보이므로 파형을 나누지 않습니다.</translation>
    </message>
    <message>
        <source>Empty cells in row %1 were taken as merged with the title to their left.</source>
        <translation>%1행의 빈 셀은 왼쪽 제목과 병합된 것으로 보았습니다.</translation>
    </message>
    <message>
        <source>Taken from a line above the table: %1.</source>
        <translation>표 위의 줄에서 가져온 값: %1.</translation>
    </message>
    <message>
        <source>Taken from the name of the sheet %1: %2.</source>
        <translation>%1 시트의 이름에서 가져온 값: %2.</translation>
    </message>
    <message>
        <source>The name of the sheet %1 disagrees with some of its titles. The titles were followed.</source>
        <translation>%1 시트의 이름이 일부 제목과 다릅니다. 제목을 따랐습니다.</translation>
    </message>
    <message>
        <source>%1 is the average of the runs beside it, and was left out, since it is no replicate.</source>
        <translation>%1 파형은 옆에 있는 기록들의 평균이며 반복 측정이 아니므로 제외했습니다.</translation>
    </message>
    <message>
        <source>The trace %1 is empty, and was left out.</source>
        <translation>%1 파형은 비어 있어 제외했습니다.</translation>
    </message>
    <message>
        <source>The trace %1 is too short to hold a response, and was left out.</source>
        <translation>%1 파형은 반응을 담기에 너무 짧아 제외했습니다.</translation>
    </message>
    <message>
        <source>The trace %1 ends early, at %2 ms, and was read as far as it goes.</source>
        <translation>%1 파형은 %2 ms에서 일찍 끝나며, 거기까지만 읽었습니다.</translation>
    </message>
    <message>
        <source>The sample rate that was given (--rate) was not used, because the file has its own times.</source>
        <translation>파일에 시간이 들어 있어 지정한 샘플링 속도(--rate)를 쓰지 않았습니다.</translation>
    </message>
    <message>
        <source>The sheet that was named (--sheet) was not looked for, because the file is no workbook.</source>
        <translation>파일이 통합 문서가 아니어서 지정한 시트(--sheet)를 찾지 않았습니다.</translation>
    </message>
    <message>
        <source>The encoding that was given (--encoding) was not used for this file.</source>
        <translation>지정한 인코딩(--encoding)은 이 파일에 쓰지 않았습니다.</translation>
    </message>
    <message>
        <source>This is an ABR, so the task and the event codes were not applied.</source>
        <translation>ABR이므로 과제와 이벤트 코드는 적용하지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 in the sheet’s column %2 is not understood, and keeps these traces apart from others.</source>
        <translation>시트의 %2 열에 있는 %1 값을 해석하지 못해 이 파형들을 다른 파형과 따로 둡니다.</translation>
    </message>
    <message>
        <source>The column “frequency” was read as that of the ABR’s stimulus. If it is the pitch of the tinnitus, rename it.</source>
        <translation>“frequency” 열을 ABR 자극의 주파수로 읽었습니다. 이명의 음높이라면 열 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>The column “control” was read as marking runs with no stimulus, which count in nothing. If it marks the control group, rename it.</source>
        <translation>“control” 열을 어떤 계산에도 들어가지 않는 무자극 기록의 표시로 읽었습니다. 대조군을 뜻한다면 열 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>There is no eye or frontal channel by which to identify eye components.</source>
        <translation>안구 성분을 가려낼 안구 채널이나 전두부 채널이 없습니다.</translation>
    </message>
    <message>
        <source>%1 kHz chirp</source>
        <translation>%1 kHz 처프음</translation>
    </message>
    <message>
        <source>tone</source>
        <translation>톤</translation>
    </message>
    <message>
        <source>chirp</source>
        <translation>처프음</translation>
    </message>
    <message>
        <source>ipsilateral</source>
        <translation>동측</translation>
    </message>
    <message>
        <source>contralateral</source>
        <translation>대측</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>채널 %1</translation>
    </message>
    <message>
        <source>filter %1–%2 Hz</source>
        <translation>필터 %1–%2 Hz</translation>
    </message>
    <message>
        <source>filter from %1 Hz</source>
        <translation>필터 %1 Hz 이상</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1회/초</translation>
    </message>
    <message>
        <source>the stimulus</source>
        <translation>자극</translation>
    </message>
    <message>
        <source>the transducer</source>
        <translation>변환기</translation>
    </message>
    <message>
        <source>the masking</source>
        <translation>차폐</translation>
    </message>
    <message>
        <source>the rate</source>
        <translation>자극률</translation>
    </message>
    <message>
        <source>the channel</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>the species</source>
        <translation>종</translation>
    </message>
    <message>
        <source>the filter</source>
        <translation>필터</translation>
    </message>
    <message>
        <source>the level reference</source>
        <translation>강도 기준</translation>
    </message>
    <message>
        <source>words of their titles</source>
        <translation>제목의 단어</translation>
    </message>
    <message>
        <source>%1 (%2 or %3)</source>
        <translation>%1(%2 또는 %3)</translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, join them (--join).</source>
        <translation>다음이 달라 파형을 별도의 계열로 두었습니다: %1. 같은 조건이라면 합치십시오(--join).</translation>
    </message>
    <message>
        <source>A control run fits no series, and is shown beside none.</source>
        <translation>대조 측정이 어느 계열에도 맞지 않아 표시되지 않습니다.</translation>
    </message>
    <message>
        <source>%1: the traces look upside down, as with swapped leads, and the marks would then be wrong. If so, turn them over (--invert).</source>
        <translation>%1: 전극이 바뀐 것처럼 파형이 뒤집혀 보이며, 그렇다면 표지가 틀립니다. 그 경우 파형을 뒤집으십시오(--invert).</translation>
    </message>
    <message>
        <source>An earlier version of Aurium pooled traces of this visit that were recorded under different conditions. They are now separate series, so earlier reports and results may differ.</source>
        <translation>이전 버전의 Aurium은 이 내원에서 서로 다른 조건으로 기록된 파형을 합쳤습니다. 이제 별도의 계열이므로 이전 보고서 및 결과와 다를 수 있습니다.</translation>
    </message>
    <message numerus="yes">
        <source>%1 Cleared: %n edit(s) that had been made on the pooled traces.</source>
        <translation>
            <numerusform>%1 합쳐진 파형에 했던 편집 %n건을 지웠습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, state that condition for all of them.</source>
        <translation>다음이 달라 파형을 별도의 계열로 두었습니다: %1. 같은 조건이라면 모든 파형에 그 조건을 지정하십시오.</translation>
    </message>
    <message>
        <source>Values that are not numbers (%1) were replaced by the previous value.</source>
        <translation>숫자가 아닌 값(%1)을 바로 앞의 값으로 대체했습니다.</translation>
    </message>
    <message>
        <source>The kind %1 does not use the setting %2.</source>
        <translation>모델 종류 %1에는 %2 설정이 쓰이지 않습니다.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trace(s) of control runs, other channels or the other conduction.</source>
        <translation>
            <numerusform>제외됨: 대조 측정, 다른 채널 또는 다른 전도 방식의 파형 %n개.</numerusform>
        </translation>
    </message>
    <message>
        <source>The test cohort was recorded under conditions that the training cohort lacks: %1.</source>
        <translation>시험 코호트는 학습 코호트에 없는 조건에서 기록되었습니다: %1.</translation>
    </message>
    <message>
        <source>Corrected after the import: %1.</source>
        <translation>가져온 뒤 수정함: %1.</translation>
    </message>
    <message>
        <source>Corrected after the import for %1: %2.</source>
        <translation>가져온 뒤 %1에 대해 수정함: %2.</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1 또는 %2</translation>
    </message>
    <message>
        <source>The conditions (%1) are not those that the model was trained on (%2).</source>
        <translation>조건(%1)이 모델이 학습한 조건(%2)과 다릅니다.</translation>
    </message>
    <message>
        <source>This ear has only control runs, or traces by a channel or conduction that the model does not read.</source>
        <translation>이 귀에는 대조 측정이나 모델이 읽지 않는 채널 또는 전도 방식의 파형만 있습니다.</translation>
    </message>
    <message>
        <source>Left out as recorded under other conditions: %1.</source>
        <translation>다른 조건에서 기록되어 제외됨: %1.</translation>
    </message>
    <message>
        <source>%1 is not a span.</source>
        <translation>%1은(는) 구간이 아닙니다.</translation>
    </message>
    <message>
        <source>%1 is not a frequency band.</source>
        <translation>%1은(는) 주파수 대역이 아닙니다.</translation>
    </message>
    <message>
        <source>Aurium cannot resample to %1 Hz.</source>
        <translation>%1 Hz로는 리샘플링할 수 없습니다.</translation>
    </message>
    <message>
        <source>This description of the traces is damaged.</source>
        <translation>이 파형 설명 파일이 손상되었습니다.</translation>
    </message>
    <message>
        <source>Export the cohort again, or remove this file to read the table alone.</source>
        <translation>코호트를 다시 내보내거나, 표만 읽으려면 이 파일을 제거하십시오.</translation>
    </message>
    <message>
        <source>No ABR traces were found: this is not an ABR table, a cohort sheet or a device&apos;s export that Aurium reads.</source>
        <translation>ABR 파형을 찾지 못했습니다: ABR 표, 코호트 시트, Aurium이 읽는 장비 내보내기 파일 중 어느 것도 아닙니다.</translation>
    </message>
    <message>
        <source>Export the waveform with AEP to ASCII again.</source>
        <translation>AEP to ASCII로 파형을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>There are more values than the header states.</source>
        <translation>헤더에 적힌 것보다 값이 많습니다.</translation>
    </message>
    <message>
        <source>The row has %1 values, but the header calls for %2.</source>
        <translation>행의 값은 %1개인데 헤더에 따르면 %2개여야 합니다.</translation>
    </message>
    <message>
        <source>The header lacks a list of 1 to %1 levels.</source>
        <translation>헤더에 1~%1개의 강도 목록이 없습니다.</translation>
    </message>
    <message>
        <source>The row has %1 values, but there are %2 levels.</source>
        <translation>행의 값은 %1개인데 강도는 %2개입니다.</translation>
    </message>
    <message>
        <source>%1 is stated twice, with different values.</source>
        <translation>%1이(가) 서로 다른 값으로 두 번 적혀 있습니다.</translation>
    </message>
    <message>
        <source>Give each patient and day a sheet of their own, or state them in a column.</source>
        <translation>환자와 날짜마다 시트를 따로 만들거나 열에 적으세요.</translation>
    </message>
    <message>
        <source>The row names no patient, and the table holds several.</source>
        <translation>표에 여러 환자가 있는데 이 행에는 환자가 적혀 있지 않습니다.</translation>
    </message>
    <message>
        <source>Give every row its patient&apos;s id.</source>
        <translation>모든 행에 환자 ID를 입력하세요.</translation>
    </message>
    <message>
        <source>The date %1 cannot be read, or can be read in two ways.</source>
        <translation>날짜 %1을(를) 읽을 수 없거나 두 가지로 읽을 수 있습니다.</translation>
    </message>
    <message>
        <source>This .arf file is BioSigRP&apos;s, and only BioSigRZ&apos;s can be read.</source>
        <translation>이 .arf 파일은 BioSigRP의 것이며, BioSigRZ의 파일만 읽을 수 있습니다.</translation>
    </message>
    <message>
        <source>Export its records as text.</source>
        <translation>레코드를 텍스트로 내보내세요.</translation>
    </message>
    <message>
        <source>The .arf file&apos;s index does not fit its content.</source>
        <translation>.arf 파일의 색인이 내용과 맞지 않습니다.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>주파수</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>변환기</translation>
    </message>
    <message>
        <source>Stimulus rate</source>
        <translation>자극률</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>극성</translation>
    </message>
    <message>
        <source>Control run</source>
        <translation>대조 기록</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>종</translation>
    </message>
    <message>
        <source>Not understood</source>
        <translation>해석하지 못함</translation>
    </message>
    <message>
        <source>This MATLAB file is not an EEGLAB dataset, or is damaged: %1 is missing or does not fit.</source>
        <translation>이 MATLAB 파일은 EEGLAB 데이터셋이 아니거나 손상되었습니다: %1 항목이 없거나 맞지 않습니다.</translation>
    </message>
    <message>
        <source>Save each patient&apos;s traces in a file of their own.</source>
        <translation>환자마다 파형을 별도의 파일에 저장하세요.</translation>
    </message>
    <message>
        <source>Import it, which keeps patients apart, or name one with --subject: %1.</source>
        <translation>가져오기를 하면 환자별로 나뉩니다. 또는 --subject로 한 명을 지정하세요: %1.</translation>
    </message>
    <message>
        <source>The file holds more than %L1 patients or visits.</source>
        <translation>파일에 환자 또는 방문이 %L1건보다 많습니다.</translation>
    </message>
    <message>
        <source>The file states no patient %1.</source>
        <translation>파일에 환자 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>Leave out --subject.</source>
        <translation>--subject를 빼세요.</translation>
    </message>
    <message>
        <source>Its patients are: %1.</source>
        <translation>파일의 환자: %1.</translation>
    </message>
    <message>
        <source>The file holds %1 patients, and only one can be read here.</source>
        <translation>파일에 환자가 %1명 있는데 여기서는 한 명만 읽을 수 있습니다.</translation>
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
        <translation>TDT BioSig 텍스트</translation>
    </message>
    <message>
        <source>Bio-logic ASCII</source>
        <translation>Bio-logic ASCII</translation>
    </message>
    <message>
        <source>A formula has no saved result.</source>
        <translation>수식에 저장된 결과가 없습니다.</translation>
    </message>
    <message>
        <source>Open the workbook in a spreadsheet program and save it again.</source>
        <translation>스프레드시트 프로그램에서 통합 문서를 열고 다시 저장하세요.</translation>
    </message>
    <message>
        <source>A cell shows the error %1.</source>
        <translation>셀에 오류 %1이(가) 표시되어 있습니다.</translation>
    </message>
    <message>
        <source>Correct its formula, or type the value.</source>
        <translation>수식을 고치거나 값을 직접 입력하세요.</translation>
    </message>
    <message>
        <source>%1. Needs LibTorch, which this build lacks.</source>
        <translation>%1. LibTorch가 필요하지만 이 빌드에는 없습니다.</translation>
    </message>
    <message>
        <source>It accepts these words: %1.</source>
        <translation>사용할 수 있는 단어: %1.</translation>
    </message>
    <message>
        <source>%1 is not a valid value for the setting %2.</source>
        <translation>%1은(는) %2 설정에 쓸 수 없는 값입니다.</translation>
    </message>
    <message>
        <source>Channels, separated by commas</source>
        <translation>채널(쉼표로 구분)</translation>
    </message>
    <message>
        <source>Traces by air or bone conduction</source>
        <translation>기도 또는 골도 파형</translation>
    </message>
    <message>
        <source>The cohort has no trace for conduction=%1, beside control runs and other channels.</source>
        <translation>코호트에는 대조 측정과 다른 채널 외에 conduction=%1에 해당하는 파형이 없습니다.</translation>
    </message>
    <message>
        <source>Set conduction to air, bone or any.</source>
        <translation>conduction을 air, bone 또는 any로 설정하십시오.</translation>
    </message>
    <message>
        <source>No trace for conduction=%1 has the label %2.</source>
        <translation>conduction=%1에 해당하는 파형 중 레이블이 %2인 것이 없습니다.</translation>
    </message>
    <message>
        <source>This kind of model needs LibTorch, and Aurium was built without it.</source>
        <translation>이 모델 종류에는 LibTorch가 필요하지만 Aurium이 LibTorch 없이 빌드되었습니다.</translation>
    </message>
    <message>
        <source>Use another kind, such as auto, or a build with LibTorch.</source>
        <translation>auto 등 다른 종류를 사용하거나 LibTorch가 포함된 빌드를 사용하십시오.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>birth date</source>
        <translation>생년월일</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>성별</translation>
    </message>
    <message>
        <source>age</source>
        <translation>나이</translation>
    </message>
    <message>
        <source>id in the file</source>
        <translation>파일의 ID</translation>
    </message>
    <message>
        <source>%1 is not a valid fold scheme.</source>
        <translation>%1은(는) 폴드를 나누는 방법이 아닙니다.</translation>
    </message>
    <message>
        <source>There is no recording %1.</source>
        <translation>기록 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>Look it up in the list of the patient&apos;s recordings.</source>
        <translation>환자의 기록 목록에서 찾아보세요.</translation>
    </message>
    <message>
        <source>The database was restored during the import. Nothing was stored.</source>
        <translation>가져오는 동안 데이터베이스가 복원되었습니다. 아무것도 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>The signed report is missing, or is not what was signed.</source>
        <translation>서명된 보고서가 없거나 서명 당시와 다릅니다.</translation>
    </message>
    <message>
        <source>%1, visit of %2, version %3, signed by %4</source>
        <translation>%1, %2 내원, 버전 %3, 서명: %4</translation>
    </message>
    <message>
        <source>The backup lacks these signed reports, so restoring it takes them away:</source>
        <translation>백업에 다음 서명된 보고서가 없으므로 복원하면 없어집니다:</translation>
    </message>
    <message>
        <source>Not signed. Its report is a draft.</source>
        <translation>서명되지 않았습니다. 보고서는 초안입니다.</translation>
    </message>
    <message>
        <source>Changed since, and awaiting an amendment: %1.</source>
        <translation>이후 변경되어 정정 대기 중: %1.</translation>
    </message>
    <message>
        <source>Signed by %1 on %2.</source>
        <translation>%2에 %1 서명.</translation>
    </message>
    <message>
        <source>Version %1, signed by %2 on %3.</source>
        <translation>버전 %1, %3에 %2 서명.</translation>
    </message>
    <message>
        <source>The visit has been deleted or merged meanwhile.</source>
        <translation>그사이 내원이 삭제되거나 병합되었습니다.</translation>
    </message>
    <message>
        <source>Open the patient again.</source>
        <translation>환자를 다시 여세요.</translation>
    </message>
    <message>
        <source>the patient&apos;s details</source>
        <translation>환자 정보</translation>
    </message>
    <message>
        <source>the visit&apos;s date</source>
        <translation>내원 날짜</translation>
    </message>
    <message>
        <source>the visit&apos;s details</source>
        <translation>내원 정보</translation>
    </message>
    <message>
        <source>the recordings</source>
        <translation>기록</translation>
    </message>
    <message>
        <source>the EEG&apos;s settings</source>
        <translation>EEG 설정</translation>
    </message>
    <message>
        <source>the review of the ABR</source>
        <translation>ABR 판독</translation>
    </message>
    <message>
        <source>the models&apos; results</source>
        <translation>모델 결과</translation>
    </message>
    <message>
        <source>the conclusion</source>
        <translation>소견</translation>
    </message>
    <message>
        <source>This was changed elsewhere in the meantime, so your change was not stored.</source>
        <translation>그사이 다른 곳에서 변경되어 이 변경 사항은 저장되지 않았습니다.</translation>
    </message>
    <message>
        <source>Look at it again, and repeat your change if it is still needed.</source>
        <translation>다시 확인한 뒤 필요하면 변경을 반복하세요.</translation>
    </message>
    <message>
        <source>The visit is no longer there: it was merged, deleted or taken away by a restore.</source>
        <translation>이 내원은 더 이상 없습니다. 병합 또는 삭제되었거나 복원으로 사라졌습니다.</translation>
    </message>
    <message>
        <source>This visit has a signed report, which is kept for good.</source>
        <translation>이 내원에는 영구 보관되는 서명된 보고서가 있습니다.</translation>
    </message>
    <message>
        <source>Correct the visit, and sign an amendment that says why.</source>
        <translation>내원을 수정한 뒤 이유를 적은 정정본에 서명하세요.</translation>
    </message>
    <message>
        <source>Correct that, or copy the study&apos;s folder to the cluster and submit the script there.</source>
        <translation>문제를 해결하거나, 연구 폴더를 클러스터에 복사한 뒤 그곳에서 스크립트를 제출하세요.</translation>
    </message>
    <message>
        <source>This is not a plan with a task %1.</source>
        <translation>%1번 태스크가 있는 계획이 아닙니다.</translation>
    </message>
    <message>
        <source>★ %1 is the best of %2 cells. The best of a grid is optimistic: on new patients, expect less.</source>
        <translation>★ 셀 %2개 중 최고는 %1입니다. 그리드에서 고른 값은 과대평가되므로 새 환자에서는 더 낮을 것으로 예상하세요.</translation>
    </message>
    <message numerus="yes">
        <source>Codes stand for %n text(s) that might name somebody. Only the key file, if you ask for one, says what they were.</source>
        <translation>
            <numerusform>누군가를 식별할 수 있는 텍스트 %n개를 코드로 바꿨습니다. 원문은 요청한 경우의 키 파일에만 있습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fragments may remain in the database file until Aurium next opens it and can write it anew. %1</source>
        <translation>Aurium이 다음에 파일을 열어 새로 쓸 때까지 데이터베이스 파일에 조각이 남을 수 있습니다. %1</translation>
    </message>
    <message>
        <source>These models have learned from the patient or name them, and may hold their signals: %1.</source>
        <translation>다음 모델은 이 환자로 학습되었거나 환자를 언급하며, 환자의 신호를 담고 있을 수 있습니다: %1.</translation>
    </message>
    <message>
        <source>A cohort that was named after the patient is now called %1.</source>
        <translation>환자의 이름을 딴 코호트의 이름이 %1(으)로 바뀌었습니다.</translation>
    </message>
    <message>
        <source>%1 is not understood as %2.</source>
        <translation>%1 값을 %2 항목으로 해석할 수 없습니다.</translation>
    </message>
    <message>
        <source>Use a value such as: %1.</source>
        <translation>다음과 같은 값을 쓰세요: %1.</translation>
    </message>
    <message>
        <source>%1: This may be someone other than the patient %2. What differs: %3.</source>
        <translation>%1: 환자 %2이(가) 아닌 다른 사람일 수 있습니다. 다른 항목: %3.</translation>
    </message>
    <message>
        <source>Check that this is the patient %1. What differs from their other recordings: %2.</source>
        <translation>환자 %1이(가) 맞는지 확인하세요. 다른 기록과 다른 항목: %2.</translation>
    </message>
    <message>
        <source>Give each person an id of their own (--patient, --patient-from). If it is one person, correct the details, or import under a new id and merge the two records.</source>
        <translation>사람마다 별도의 ID를 지정하세요(--patient, --patient-from). 같은 사람이라면 정보를 수정하거나, 새 ID로 가져온 뒤 두 차트를 병합하세요.</translation>
    </message>
    <message>
        <source>It is stored with other conditions, which were kept. Correct them in the visit&apos;s Recordings tab, or with: recording set %1</source>
        <translation>다른 조건으로 저장되어 있으며 그 조건을 유지했습니다. 내원의 기록 탭에서 수정하거나 다음 명령을 쓰세요: recording set %1</translation>
    </message>
    <message>
        <source>It is in the visit of %1. Move it in that visit&apos;s Recordings tab, or with: recording move %2 --date %3</source>
        <translation>%1 내원에 들어 있습니다. 그 내원의 기록 탭에서 옮기거나 다음 명령을 쓰세요: recording move %2 --date %3</translation>
    </message>
    <message>
        <source>The recording says that it is of someone other than %1. What differs: %2.</source>
        <translation>이 기록에는 %1이(가) 아닌 사람의 것이라고 적혀 있습니다. 다른 항목: %2.</translation>
    </message>
    <message>
        <source>If it is one person, correct the details, or move it to a new id and merge the two records.</source>
        <translation>같은 사람이라면 정보를 수정하거나, 새 ID로 옮긴 뒤 두 차트를 병합하세요.</translation>
    </message>
    <message>
        <source>The patient %1 has this signal already.</source>
        <translation>환자 %1에게 이미 이 신호가 있습니다.</translation>
    </message>
    <message>
        <source>Delete this recording instead.</source>
        <translation>대신 이 기록을 삭제하세요.</translation>
    </message>
    <message numerus="yes">
        <source>%n edit(s) of marks or thresholds no longer applied, and went back to automatic.</source>
        <translation>
            <numerusform>표시나 역치의 수정 %n건이 더 이상 적용되지 않아 자동으로 돌아갔습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model&apos;s result rested on this recording. Compute it again.</source>
        <translation>모델의 결과가 이 기록에 근거했습니다. 다시 계산하세요.</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>익명</translation>
    </message>
    <message>
        <source>[left out, since it may name the patient]</source>
        <translation>[환자를 식별할 수 있어 생략]</translation>
    </message>
    <message>
        <source>Aurium&apos;s analysis of an EEG has changed since. The signed figures are those in the signed PDF.</source>
        <translation>이후 Aurium의 EEG 분석이 바뀌었습니다. 서명된 수치는 서명된 PDF에 있습니다.</translation>
    </message>
    <message>
        <source>A report is signed with the clinician&apos;s name.</source>
        <translation>보고서는 임상가의 이름으로 서명합니다.</translation>
    </message>
    <message>
        <source>Give the name.</source>
        <translation>이름을 입력하세요.</translation>
    </message>
    <message>
        <source>The visit is signed already.</source>
        <translation>이미 서명된 내원입니다.</translation>
    </message>
    <message>
        <source>To sign an amendment, give its reason (--reason).</source>
        <translation>정정본에 서명하려면 이유를 입력하세요 (--reason).</translation>
    </message>
    <message>
        <source>The visit is not signed, so there is nothing to amend.</source>
        <translation>서명되지 않은 내원이므로 정정할 것이 없습니다.</translation>
    </message>
    <message>
        <source>Sign it without a reason, or name another visit.</source>
        <translation>이유 없이 서명하거나 다른 내원을 지정하세요.</translation>
    </message>
    <message>
        <source>Nothing was signed, because this has changed meanwhile: %1.</source>
        <translation>그사이 다음이 변경되어 서명하지 않았습니다: %1.</translation>
    </message>
    <message>
        <source>Look at the visit again, then sign it.</source>
        <translation>내원을 다시 확인한 뒤 서명하세요.</translation>
    </message>
    <message>
        <source>Somebody else has signed this visit meanwhile.</source>
        <translation>그사이 다른 사람이 이 내원에 서명했습니다.</translation>
    </message>
    <message>
        <source>Sign it first, or leave out --signed for a draft.</source>
        <translation>먼저 서명하거나, 초안이 필요하면 --signed를 빼세요.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>계열</translation>
    </message>
    <message>
        <source>Pure-tone audiogram</source>
        <translation>순음 청력도</translation>
    </message>
    <message>
        <source>Corrections to dB eHL…</source>
        <translation>dB eHL 보정…</translation>
    </message>
    <message>
        <source>dB eHL is by the table %1.</source>
        <translation>dB eHL은 %1 표를 따릅니다.</translation>
    </message>
    <message>
        <source>Enter the pure-tone audiogram under Details to see it here.</source>
        <translation>세부 정보에서 순음 청력도를 입력하면 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>Fill in the example</source>
        <translation>예시 채우기</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>적용 대상</translation>
    </message>
    <message>
        <source>Each number of dB is subtracted from thresholds that are stated in dB nHL, for all patients. The example&apos;s figures are second-hand: check them against your programme&apos;s.</source>
        <translation>각 dB 값은 모든 환자에서 dB nHL로 명시된 역치에서 뺍니다. 예시의 수치는 재인용한 것이므로 기관의 값과 대조하십시오.</translation>
    </message>
    <message>
        <source>%1 is no correction.</source>
        <translation>%1은(는) 보정값이 아닙니다.</translation>
    </message>
    <message>
        <source>Give a number of dB, or leave the cell empty.</source>
        <translation>dB 값을 입력하거나 칸을 비워 두십시오.</translation>
    </message>
    <message>
        <source>Estimate hearing levels</source>
        <translation>청력 수준 추정</translation>
    </message>
    <message>
        <source>Earphones</source>
        <translation>이어폰</translation>
    </message>
    <message>
        <source>Corrections in dB</source>
        <translation>보정값 (dB)</translation>
    </message>
    <message>
        <source>Corrections to dB eHL</source>
        <translation>dB eHL 보정</translation>
    </message>
    <message>
        <source>Accept the suggestion</source>
        <translation>제안 수락</translation>
    </message>
    <message>
        <source>Adopt the device&apos;s marks</source>
        <translation>장비의 표지 채택</translation>
    </message>
    <message>
        <source>Drag a mark, or use the keys:
1 to 5: wave · T: trough · ↑ ↓: level
← →: next peak, with Shift a nudge
Del: no wave · A: automatic · S: accept</source>
        <translation>표지를 끌거나 키를 사용하십시오:
1~5: 파 · T: 골 · ↑ ↓: 강도
← →: 다음 정점, Shift로 미세 이동
Del: 파 없음 · A: 자동 · S: 수락</translation>
    </message>
    <message>
        <source>confidence %1</source>
        <translation>신뢰도 %1</translation>
    </message>
    <message>
        <source>Growth of wave I, or wave V by rate</source>
        <translation>I파의 증가 또는 자극률별 V파</translation>
    </message>
    <message>
        <source>The rule by which all patients&apos; responses are judged</source>
        <translation>모든 환자의 반응을 판정하는 기준</translation>
    </message>
    <message>
        <source>Aurium&apos;s rule</source>
        <translation>Aurium 기준</translation>
    </message>
    <message>
        <source>UK rule</source>
        <translation>영국 기준</translation>
    </message>
    <message>
        <source>Choose the rule</source>
        <translation>기준 선택</translation>
    </message>
    <message>
        <source>any age</source>
        <translation>제한 없음</translation>
    </message>
    <message>
        <source>up to 30</source>
        <translation>30 이하</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>최대</translation>
    </message>
    <message>
        <source>Each cell is a mean and its SD in ms, like 5.47 (0.12). Values more than two SDs from the mean are flagged. Each series gets the saved table that fits it best.</source>
        <translation>각 칸은 5.47 (0.12)처럼 ms 단위의 평균과 SD입니다. 평균에서 2 SD를 넘게 벗어난 값은 표시됩니다. 각 계열에는 저장된 표 중 가장 잘 맞는 것이 적용됩니다.</translation>
    </message>
    <message>
        <source>Series that they fit get another table, or none.</source>
        <translation>이 표가 적용되던 계열에는 다른 표가 적용되거나 아무 표도 적용되지 않습니다.</translation>
    </message>
    <message>
        <source>Highest age in years</source>
        <translation>최고 연령(세)</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>모두</translation>
    </message>
    <message>
        <source>Air or bone</source>
        <translation>기도 또는 골도</translation>
    </message>
    <message>
        <source>accept the suggestion</source>
        <translation>제안 수락</translation>
    </message>
    <message>
        <source>adopt the device&apos;s marks</source>
        <translation>장비의 표지 채택</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>합치기…</translation>
    </message>
    <message>
        <source>Turn over…</source>
        <translation>뒤집기…</translation>
    </message>
    <message>
        <source>Average these traces as replicates?</source>
        <translation>이 파형들을 반복 측정으로 평균하시겠습니까?</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>합치기</translation>
    </message>
    <message>
        <source>Turn this series over?</source>
        <translation>이 계열을 뒤집으시겠습니까?</translation>
    </message>
    <message>
        <source>Turn over</source>
        <translation>뒤집기</translation>
    </message>
    <message>
        <source>Minus the baseline</source>
        <translation>기저선 차감</translation>
    </message>
    <message>
        <source>Hollow dots are this fold&apos;s training patients, and separate too well; trust the filled ones. Point at a dot for its waveform, and click to open the patient. Distances between t-SNE&apos;s clusters mean little.</source>
        <translation>속이 빈 점은 이 폴드가 학습한 환자여서 지나치게 잘 나뉘므로 채워진 점을 기준으로 보세요. 점을 가리키면 파형이 보이고 클릭하면 환자가 열립니다. t-SNE 군집 사이의 거리는 큰 의미가 없습니다.</translation>
    </message>
    <message>
        <source>R in red and L in blue. Air: ○ ×, masked △ □. Bone: &lt; &gt;, masked [ ]. An arrow is no response, and a bar the air–bone gap.</source>
        <translation>우측은 빨강, 좌측은 파랑. 기도: ○ ×, 차폐 △ □. 골도: &lt; &gt;, 차폐 [ ]. 화살표는 반응 없음, 막대는 기골도차입니다.</translation>
    </message>
    <message>
        <source>Growth of wave I</source>
        <translation>I파의 증가</translation>
    </message>
    <message>
        <source>Wave V by rate</source>
        <translation>자극률별 V파</translation>
    </message>
    <message>
        <source>This needs several folds that test both labels.</source>
        <translation>두 레이블을 모두 테스트하는 폴드가 여러 개 필요합니다.</translation>
    </message>
    <message>
        <source>Difference of the polarities</source>
        <translation>두 극성의 차</translation>
    </message>
    <message>
        <source>Device&apos;s marks</source>
        <translation>장비의 표지</translation>
    </message>
    <message>
        <source>Suggestion, %1</source>
        <translation>제안, %1</translation>
    </message>
    <message>
        <source>Ctrl</source>
        <extracomment>Short for a control run, on the axis of levels.</extracomment>
        <translation>대조</translation>
    </message>
    <message>
        <source>no control run</source>
        <translation>대조 기록 아님</translation>
    </message>
    <message>
        <source>Which traces to correct</source>
        <translation>수정할 파형</translation>
    </message>
    <message>
        <source>All traces</source>
        <translation>모든 파형</translation>
    </message>
    <message>
        <source>The condition to set</source>
        <translation>지정할 조건</translation>
    </message>
    <message>
        <source>The value to set</source>
        <translation>지정할 값</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>여러 값</translation>
    </message>
    <message>
        <source>Turn the traces upside down, as after swapped electrodes</source>
        <translation>전극이 바뀐 경우처럼 파형의 위아래를 뒤집습니다</translation>
    </message>
    <message>
        <source>Chosen traces</source>
        <translation>선택한 파형</translation>
    </message>
    <message numerus="yes">
        <source>%n chosen trace(s)</source>
        <translation>
            <numerusform>선택한 파형 %n개</numerusform>
        </translation>
    </message>
    <message>
        <source>EEG is written as BIDS and ABR as tables, into a new folder. Ids become numbers, dates are shifted, and names, notes and file names are left out. Signals, age and sex stay. Labels, events and other texts become codes unless they are known to be safe.</source>
        <translation>EEG는 BIDS로, ABR은 표로 새 폴더에 저장됩니다. ID는 번호가 되고 날짜는 이동되며 이름, 메모, 파일 이름은 제외됩니다. 신호, 나이, 성별은 유지됩니다. 레이블, 이벤트 등의 텍스트는 안전하다고 알려진 것이 아니면 코드로 바뀝니다.</translation>
    </message>
    <message>
        <source>Added the patient</source>
        <translation>환자 추가</translation>
    </message>
    <message>
        <source>Changed the patient&apos;s details</source>
        <translation>환자 정보 변경</translation>
    </message>
    <message>
        <source>Merged another record into this one</source>
        <translation>다른 차트를 이 차트에 병합</translation>
    </message>
    <message>
        <source>Added a visit</source>
        <translation>내원 추가</translation>
    </message>
    <message>
        <source>Changed a visit&apos;s details</source>
        <translation>내원 정보 변경</translation>
    </message>
    <message>
        <source>Deleted a visit</source>
        <translation>내원 삭제</translation>
    </message>
    <message>
        <source>Changed the EEG&apos;s settings</source>
        <translation>EEG 설정 변경</translation>
    </message>
    <message>
        <source>Exported a report</source>
        <translation>보고서 내보냄</translation>
    </message>
    <message>
        <source>Printed a report</source>
        <translation>보고서 인쇄</translation>
    </message>
    <message>
        <source>Signed a report</source>
        <translation>보고서 서명</translation>
    </message>
    <message>
        <source>Signed an amendment</source>
        <translation>정정본 서명</translation>
    </message>
    <message>
        <source>Exported a signed report</source>
        <translation>서명된 보고서 내보냄</translation>
    </message>
    <message>
        <source>Imported a recording</source>
        <translation>기록 가져옴</translation>
    </message>
    <message>
        <source>Labelled a recording</source>
        <translation>기록에 레이블 지정</translation>
    </message>
    <message>
        <source>Named a recording&apos;s events</source>
        <translation>기록의 이벤트 지정</translation>
    </message>
    <message>
        <source>Chose a recording&apos;s ICA components</source>
        <translation>기록의 ICA 성분 선택</translation>
    </message>
    <message>
        <source>Corrected a recording</source>
        <translation>기록 수정</translation>
    </message>
    <message>
        <source>Moved a recording</source>
        <translation>기록 이동</translation>
    </message>
    <message>
        <source>Deleted a recording</source>
        <translation>기록 삭제</translation>
    </message>
    <message>
        <source>Edited the review of an ABR</source>
        <translation>ABR 판독 편집</translation>
    </message>
    <message>
        <source>Computed a model&apos;s result</source>
        <translation>모델 결과 계산</translation>
    </message>
    <message>
        <source>Wrote a conclusion</source>
        <translation>소견 작성</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>감사 기록</translation>
    </message>
    <message>
        <source>The account is that of the operating system.</source>
        <translation>계정은 운영 체제의 계정입니다.</translation>
    </message>
    <message>
        <source>Audit trail of %1</source>
        <translation>%1의 감사 기록</translation>
    </message>
    <message>
        <source>Audit trail…</source>
        <translation>감사 기록…</translation>
    </message>
    <message>
        <source>Awaiting signing</source>
        <translation>서명 대기</translation>
    </message>
    <message>
        <source>Clear the box above the list to see all patients.</source>
        <translation>모든 환자를 보려면 목록 위의 선택을 해제하세요.</translation>
    </message>
    <message>
        <source>Their recordings, labels, results, conclusions and signed reports are erased from the database, and this cannot be undone.</source>
        <translation>환자의 기록, 레이블, 결과, 소견, 서명된 보고서가 데이터베이스에서 삭제되며 되돌릴 수 없습니다.</translation>
    </message>
    <message>
        <source>Without the id, the name and the birth date. What you have typed is printed unless it mentions them, so read it before you share it.</source>
        <translation>ID, 이름, 생년월일을 제외합니다. 직접 입력한 내용은 이를 언급하지 않으면 인쇄되므로 공유하기 전에 읽어 보세요.</translation>
    </message>
    <message>
        <source>Signed reports</source>
        <translation>서명된 보고서</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>버전</translation>
    </message>
    <message>
        <source>Changed since signing</source>
        <translation>서명 후 변경됨</translation>
    </message>
    <message>
        <source>Review afresh</source>
        <translation>새로 판독</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>서명…</translation>
    </message>
    <message>
        <source>Signed reports…</source>
        <translation>서명된 보고서…</translation>
    </message>
    <message>
        <source>A signed visit keeps the marks and norms that it was signed with. Reviewing it afresh uses today&apos;s wave picker and norms, and needs an amendment.</source>
        <translation>서명된 내원은 서명 당시의 표시와 정상치를 유지합니다. 새로 판독하면 현재의 파형 검출과 정상치를 사용하며 정정이 필요합니다.</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>정정…</translation>
    </message>
    <message>
        <source>Review as signed</source>
        <translation>서명 당시 판독</translation>
    </message>
    <message>
        <source>Every version is kept as the PDF that was signed.</source>
        <translation>모든 버전은 서명된 PDF 그대로 보관됩니다.</translation>
    </message>
    <message>
        <source>No conclusion was written.</source>
        <translation>작성된 소견이 없습니다.</translation>
    </message>
    <message>
        <source>Why the report is amended</source>
        <translation>보고서를 정정하는 이유</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>소견</translation>
    </message>
    <message>
        <source>&amp;Clinician</source>
        <translation>임상가(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>이유(&amp;R)</translation>
    </message>
    <message>
        <source>The findings and the PDF are stored for good under your name. A later change needs an amendment, and every version is kept.</source>
        <translation>결과와 PDF가 귀하의 이름으로 영구 저장됩니다. 이후 변경하려면 정정이 필요하며 모든 버전이 보관됩니다.</translation>
    </message>
    <message>
        <source>Sign an amendment</source>
        <translation>정정본 서명</translation>
    </message>
    <message>
        <source>Sign the report</source>
        <translation>보고서에 서명</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>서명</translation>
    </message>
    <message>
        <source>kHz</source>
        <translation>kHz</translation>
    </message>
    <message>
        <source>Further series</source>
        <translation>그 밖의 계열</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>소견</translation>
    </message>
    <message>
        <source>Signed in Aurium as %1</source>
        <translation>Aurium에서 %1 계정으로 서명</translation>
    </message>
    <message>
        <source>See the signed PDF</source>
        <translation>서명된 PDF 참조</translation>
    </message>
    <message>
        <source>Draft of an amendment: not signed</source>
        <translation>정정본 초안: 서명되지 않음</translation>
    </message>
    <message>
        <source>Draft: not signed</source>
        <translation>초안: 서명되지 않음</translation>
    </message>
    <message>
        <source>Copy: only the signed PDF counts</source>
        <translation>사본: 서명된 PDF만 유효</translation>
    </message>
    <message>
        <source>Amended report, version %1. Reason: %2</source>
        <translation>정정된 보고서, 버전 %1. 이유: %2</translation>
    </message>
    <message>
        <source>It replaces: %1</source>
        <translation>대체 대상: %1</translation>
    </message>
    <message>
        <source>Written by %1 on %2.</source>
        <translation>%2에 %1 작성.</translation>
    </message>
    <message>
        <source>The files&apos; own names, birth dates and sexes are wrong: do not compare them</source>
        <translation>파일에 적힌 이름, 생년월일, 성별이 틀렸으므로 비교하지 않음</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>키</translation>
    </message>
    <message>
        <source>Nothing is given to set.</source>
        <translation>설정할 내용이 지정되지 않았습니다.</translation>
    </message>
    <message>
        <source>Add an option such as --ear left.</source>
        <translation>--ear left 같은 옵션을 추가하십시오.</translation>
    </message>
    <message>
        <source>Corrected the recording %1.</source>
        <translation>기록 %1을(를) 수정했습니다.</translation>
    </message>
    <message>
        <source>No place is given to move it to.</source>
        <translation>옮길 곳이 지정되지 않았습니다.</translation>
    </message>
    <message>
        <source>Add --to, --date or both.</source>
        <translation>--to, --date 또는 둘 다 추가하십시오.</translation>
    </message>
    <message>
        <source>Moved the recording to %1, visit of %2.</source>
        <translation>기록을 %1의 %2 내원으로 옮겼습니다.</translation>
    </message>
    <message>
        <source>The recording %1 of %2 would be deleted.</source>
        <translation>%2의 기록 %1이(가) 삭제됩니다.</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings, or mend a wrong import</source>
        <translation>환자의 기록을 나열하거나 잘못된 가져오기를 바로잡기</translation>
    </message>
    <message>
        <source>The recording&apos;s key, from recording list</source>
        <translation>recording list에 나오는 기록의 키</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings with their keys and warnings</source>
        <translation>환자의 기록을 키 및 경고와 함께 나열</translation>
    </message>
    <message>
        <source>Correct a recording&apos;s conditions</source>
        <translation>기록의 조건 수정</translation>
    </message>
    <message>
        <source>Move a recording to another patient or visit</source>
        <translation>기록을 다른 환자나 내원으로 옮기기</translation>
    </message>
    <message>
        <source>The day of the visit (default: the same)</source>
        <translation>내원 날짜(기본값: 같은 날)</translation>
    </message>
    <message>
        <source>Add a patient with that id</source>
        <translation>해당 ID의 환자 추가</translation>
    </message>
    <message>
        <source>Delete a recording; the patient stays</source>
        <translation>기록 삭제(환자는 유지)</translation>
    </message>
    <message>
        <source>%1: The file holds several patients, who cannot all be %2. Give no id, or read one of them (--subject).</source>
        <translation>%1: 파일에 여러 환자가 있어 모두 %2일 수는 없습니다. ID를 지정하지 말거나 그중 한 명만 읽으십시오(--subject).</translation>
    </message>
    <message>
        <source>The file names the patient %1, but was filed under %2.</source>
        <translation>파일에는 환자가 %1(으)로 되어 있으나 %2에 저장되었습니다.</translation>
    </message>
    <message>
        <source>%1: The file holds several days, so its own dates make the visits.</source>
        <translation>%1: 파일에 여러 날짜가 있어 파일의 날짜로 내원을 만듭니다.</translation>
    </message>
    <message>
        <source>This is not saved:</source>
        <translation>저장되지 않았습니다:</translation>
    </message>
    <message>
        <source>The conclusion was changed elsewhere while you typed. That wording was kept, and your new lines were added below it. Read it through.</source>
        <translation>입력하는 동안 다른 곳에서 소견이 변경되었습니다. 그 내용은 유지하고 새로 입력한 줄을 아래에 덧붙였습니다. 전체를 읽어 보십시오.</translation>
    </message>
    <message>
        <source>To be stored: %1.</source>
        <translation>저장할 내용: %1.</translation>
    </message>
    <message>
        <source>A new patient will be added.</source>
        <translation>새 환자가 추가됩니다.</translation>
    </message>
    <message>
        <source>Its marks and labels go with it. Results and the conclusion stay here.</source>
        <translation>표시와 레이블은 함께 옮겨집니다. 결과와 소견은 여기에 남습니다.</translation>
    </message>
    <message>
        <source>Move the recording</source>
        <translation>기록 옮기기</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>옮기기</translation>
    </message>
    <message>
        <source>The values are in</source>
        <translation>값의 단위</translation>
    </message>
    <message>
        <source>The task and the events are set in the EEG tab.</source>
        <translation>과제와 이벤트는 EEG 탭에서 설정합니다.</translation>
    </message>
    <message>
        <source>The stimulus is at (ms)</source>
        <translation>자극 시점(ms)</translation>
    </message>
    <message>
        <source>Correct the recording</source>
        <translation>기록 수정</translation>
    </message>
    <message>
        <source>Delete recording</source>
        <translation>기록 삭제</translation>
    </message>
    <message>
        <source>Delete the recording %1?</source>
        <translation>기록 %1을(를) 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Its marks and labels go too, and this cannot be undone. The patient stays.</source>
        <translation>표시와 레이블도 함께 삭제되며 되돌릴 수 없습니다. 환자는 유지됩니다.</translation>
    </message>
    <message>
        <source>The visit&apos;s recordings</source>
        <translation>내원의 기록</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>경고</translation>
    </message>
    <message>
        <source>No warnings.</source>
        <translation>경고가 없습니다.</translation>
    </message>
    <message>
        <source>What the recording holds</source>
        <translation>기록의 내용</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>수정…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>옮기기…</translation>
    </message>
    <message>
        <source>Delete recording…</source>
        <translation>기록 삭제…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>형식</translation>
    </message>
    <message>
        <source>The report was made, but is incomplete: an EEG could not be analysed.</source>
        <translation>보고서를 만들었으나 완전하지 않습니다. EEG를 분석하지 못했습니다.</translation>
    </message>
    <message>
        <source>Change the language</source>
        <translation>언어 변경</translation>
    </message>
    <message>
        <source>Some of your work could not be saved. Go on, and lose it?</source>
        <translation>작업 일부를 저장하지 못했습니다. 이를 잃더라도 계속하시겠습니까?</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>저장 중…</translation>
    </message>
    <message>
        <source>No species is stated. The waves look like a rodent&apos;s, and are read as an animal&apos;s. If they are a person&apos;s, say so (--species human).</source>
        <translation>종이 명시되지 않았습니다. 파형이 설치류의 것처럼 보여 동물의 것으로 판독합니다. 사람의 것이라면 그렇게 지정하십시오(--species human).</translation>
    </message>
    <message>
        <source>Check the id, or add --new-patient to make one.</source>
        <translation>ID를 확인하거나 --new-patient를 추가하여 새로 만드십시오.</translation>
    </message>
    <message>
        <source>%1
Noise %2 nV · r %3</source>
        <translation>%1
잡음 %2 nV · r %3</translation>
    </message>
    <message>
        <source>Only visits from this day</source>
        <translation>이 날짜 이후의 내원만</translation>
    </message>
    <message>
        <source>Only visits up to this day</source>
        <translation>이 날짜까지의 내원만</translation>
    </message>
    <message>
        <source>Lowest age</source>
        <translation>최저 연령</translation>
    </message>
    <message>
        <source>Highest age</source>
        <translation>최고 연령</translation>
    </message>
    <message>
        <source>Lowest mean threshold up to 8 kHz</source>
        <translation>8 kHz 이하 평균 역치의 하한</translation>
    </message>
    <message>
        <source>Highest mean threshold up to 8 kHz</source>
        <translation>8 kHz 이하 평균 역치의 상한</translation>
    </message>
    <message>
        <source>Only visits at this site</source>
        <translation>이 기관의 내원만</translation>
    </message>
    <message>
        <source>Only this signal</source>
        <translation>이 신호만</translation>
    </message>
    <message>
        <source>Only traces of this stimulus</source>
        <translation>이 자극의 파형만</translation>
    </message>
    <message>
        <source>Only these patients</source>
        <translation>이 환자만</translation>
    </message>
    <message>
        <source>Not these patients</source>
        <translation>이 환자 제외</translation>
    </message>
    <message>
        <source>Only traces at this level</source>
        <translation>이 강도의 파형만</translation>
    </message>
    <message>
        <source>Take simulated recordings although there are real ones</source>
        <translation>실제 기록이 있어도 시뮬레이션 기록 사용</translation>
    </message>
    <message>
        <source>Make a cohort from the records, or look at one</source>
        <translation>진료 기록으로 코호트를 만들거나 조회</translation>
    </message>
    <message>
        <source>Name of the cohort</source>
        <translation>코호트 이름</translation>
    </message>
    <message>
        <source>Label stored recordings by their visits&apos; details</source>
        <translation>내원 세부 정보에 따라 저장된 기록에 레이블 지정</translation>
    </message>
    <message>
        <source>What makes a recording tinnitus and not control</source>
        <translation>기록을 control이 아닌 tinnitus로 정하는 기준</translation>
    </message>
    <message>
        <source>List the cohorts</source>
        <translation>코호트 목록 표시</translation>
    </message>
    <message>
        <source>Show a cohort&apos;s groups and recordings</source>
        <translation>코호트의 그룹과 기록 표시</translation>
    </message>
    <message>
        <source>Draw the cohort again from today&apos;s records</source>
        <translation>현재 진료 기록으로 코호트 다시 구성</translation>
    </message>
    <message>
        <source>%1 is not a valid prevalence.</source>
        <translation>%1은(는) 올바른 유병률이 아닙니다.</translation>
    </message>
    <message>
        <source>Give a share between 0 and 1, such as 0.2, or a percentage, such as 20%.</source>
        <translation>0.2처럼 0과 1 사이의 비율이나 20% 같은 백분율을 입력하세요.</translation>
    </message>
    <message>
        <source>How common the positive label is (default: the clinic&apos;s setting for tinnitus, or 50%)</source>
        <translation>양성 레이블의 빈도(기본값: 기관의 이명 유병률 설정 또는 50%)</translation>
    </message>
    <message>
        <source>The other label, where a cohort has more than two</source>
        <translation>코호트에 레이블이 셋 이상일 때의 다른 레이블</translation>
    </message>
    <message>
        <source>Where labels are scores, the lowest that is positive</source>
        <translation>레이블이 점수일 때 양성으로 보는 최저 점수</translation>
    </message>
    <message>
        <source>Compare the ABR or EEG measures of a cohort&apos;s two labels</source>
        <translation>코호트의 두 레이블 간 ABR 또는 EEG 측정값 비교</translation>
    </message>
    <message>
        <source>The ABR&apos;s level (default: the one that most patients have)</source>
        <translation>ABR의 강도(기본값: 가장 많은 환자에게 있는 강도)</translation>
    </message>
    <message>
        <source>erp takes either files and their --target, or a patient.</source>
        <translation>erp에는 파일과 --target, 또는 환자 중 하나를 지정합니다.</translation>
    </message>
    <message>
        <source>Give FILE... --target CODE, or --patient ID.</source>
        <translation>FILE... --target CODE 또는 --patient ID를 지정하세요.</translation>
    </message>
    <message>
        <source>The visit of %1 has no such oddball EEG.</source>
        <translation>%1 내원에는 해당 오드볼 EEG가 없습니다.</translation>
    </message>
    <message>
        <source>Name another with --visit or --task.</source>
        <translation>--visit 또는 --task로 다른 것을 지정하세요.</translation>
    </message>
    <message>
        <source>Measure N1, P2, the MMN and the P300 of an oddball EEG</source>
        <translation>오드볼 EEG의 N1, P2, MMN, P300을 측정합니다</translation>
    </message>
    <message>
        <source>A stored patient is measured with the visit&apos;s own codes and settings.</source>
        <translation>저장된 환자는 해당 내원의 코드와 설정으로 측정합니다.</translation>
    </message>
    <message>
        <source>Draw groups that are matched on any of these</source>
        <translation>이 항목으로 매칭된 그룹 구성</translation>
    </message>
    <message>
        <source>Amplitude %1 (%2)</source>
        <translation>진폭 %1 (%2)</translation>
    </message>
    <message>
        <source>Latency %1 (%2)</source>
        <translation>잠복기 %1 (%2)</translation>
    </message>
    <message>
        <source>ICA lowers the P300 by %1 µV, from %2 to %3 µV: a dropped component is locked to the targets. Unless it is blinks, keep it, or clean without ICA.</source>
        <translation>ICA가 P300을 %2 µV에서 %3 µV로 %1 µV 낮춥니다. 제거한 성분이 표적 자극에 동기화되어 있습니다. 눈 깜박임이 아니라면 그 성분을 유지하거나 ICA 없이 정제하세요.</translation>
    </message>
    <message numerus="yes">
        <source>Dropped: %n trial(s) in stretches that are marked as bad.</source>
        <translation>
            <numerusform>불량으로 표시된 구간의 시행 %n개를 제외했습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are %1 targets and only %2 other stimuli, though targets are the rare ones. Check the event codes.</source>
        <translation>표적 자극은 드물어야 하는데 표적 자극이 %1개이고 다른 자극은 %2개뿐입니다. 이벤트 코드를 확인하세요.</translation>
    </message>
    <message>
        <source>%1 of %2 targets come within %3 ms of another target or a standard. Check the event codes.</source>
        <translation>표적 자극 %2개 중 %1개가 다른 표적 자극이나 표준 자극과 %3 ms 이내에 있습니다. 이벤트 코드를 확인하세요.</translation>
    </message>
    <message>
        <source>the polarity</source>
        <translation>극성</translation>
    </message>
    <message>
        <source>the ear</source>
        <translation>귀</translation>
    </message>
    <message>
        <source>the task</source>
        <translation>과제</translation>
    </message>
    <message>
        <source>the site</source>
        <translation>기관</translation>
    </message>
    <message>
        <source>the date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>the level</source>
        <translation>강도</translation>
    </message>
    <message>
        <source>the number of sweeps</source>
        <translation>가산 횟수</translation>
    </message>
    <message>
        <source>the device&apos;s other settings</source>
        <translation>장비의 기타 설정</translation>
    </message>
    <message>
        <source>the origin of the data</source>
        <translation>데이터 출처</translation>
    </message>
    <message>
        <source>the file format</source>
        <translation>파일 형식</translation>
    </message>
    <message>
        <source>the duration</source>
        <translation>기록 길이</translation>
    </message>
    <message>
        <source>the sampling rate</source>
        <translation>샘플링 속도</translation>
    </message>
    <message>
        <source>the amplitude scale</source>
        <translation>진폭 크기</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>전원 잡음</translation>
    </message>
    <message>
        <source>mains hum or another slow wave</source>
        <translation>전원 잡음 또는 기타 서파</translation>
    </message>
    <message>
        <source>hearing</source>
        <translation>청력</translation>
    </message>
    <message>
        <source>real recordings</source>
        <translation>실제 기록</translation>
    </message>
    <message>
        <source>simulated recordings</source>
        <translation>시뮬레이션 기록</translation>
    </message>
    <message>
        <source>the year %1</source>
        <translation>%1년</translation>
    </message>
    <message>
        <source>%1 to %2 kHz</source>
        <translation>%1~%2 kHz</translation>
    </message>
    <message>
        <source>In %1 some codes come while another is held, as from a button. Each was counted once.</source>
        <translation>%1 채널에서 한 코드가 유지되는 동안 버튼 등의 다른 코드가 들어옵니다. 각각 한 번씩 세었습니다.</translation>
    </message>
    <message numerus="yes">
        <source>The file marks %n stretch(es) as bad. Trials that touch one are dropped.</source>
        <translation>
            <numerusform>파일에 불량으로 표시된 구간이 %n개 있습니다. 이 구간에 걸치는 시행은 제외합니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 counts or holds a value, and was not taken as EEG.</source>
        <translation>%1 채널은 카운터이거나 값이 일정하여 EEG로 취급하지 않았습니다.</translation>
    </message>
    <message>
        <source>Column %1 has no title, and was read as markers.</source>
        <translation>%1번째 열에 제목이 없어 마커로 읽었습니다.</translation>
    </message>
    <message>
        <source>The times rise by 1 and were read as ms. If they count samples, give the sample rate (--rate).</source>
        <translation>시간 값이 1씩 증가하여 ms로 읽었습니다. 샘플 번호라면 샘플링 주파수를 지정하세요(--rate).</translation>
    </message>
    <message>
        <source>The rate was taken as %1 Hz, though the times, if they are in %2, show %3 Hz.</source>
        <translation>시간 단위가 %2라면 %3 Hz가 되지만, 샘플링 주파수로 %1 Hz를 사용했습니다.</translation>
    </message>
    <message>
        <source>The heading states %1 Hz, but the times show %2 Hz, which was taken.</source>
        <translation>머리글에는 %1 Hz로 되어 있지만 시간 값에서 구한 %2 Hz를 사용했습니다.</translation>
    </message>
    <message>
        <source>The clock steps back. That counts as a gap, because samples may have been lost there.</source>
        <translation>시계가 뒤로 돌아갑니다. 그곳에서 샘플이 빠졌을 수 있어 끊긴 곳으로 취급합니다.</translation>
    </message>
    <message>
        <source>The file and channels.tsv name the channels differently. They were matched by their order, so %1 is %2.</source>
        <translation>파일과 channels.tsv의 채널 이름이 다릅니다. 순서대로 대응시켰으므로 %1 채널은 %2입니다.</translation>
    </message>
    <message>
        <source>channels.tsv lists channels that the file lacks, such as %1. What it says of them was not used.</source>
        <translation>channels.tsv에 파일에 없는 채널(예: %1)이 있습니다. 해당 내용은 사용하지 않았습니다.</translation>
    </message>
    <message>
        <source>The event codes are those of the column %1 in events.tsv.</source>
        <translation>이벤트 코드는 events.tsv의 %1 열에서 가져왔습니다.</translation>
    </message>
    <message>
        <source>The numbers in events.tsv mean different things in different files, so the event codes are those of the column %1.</source>
        <translation>events.tsv의 번호가 파일마다 다른 뜻이어서 이벤트 코드는 %1 열에서 가져왔습니다.</translation>
    </message>
    <message numerus="yes">
        <source>Left out of the visits&apos; details: %n cell(s) of the column %1, such as %2 in row %3. %4</source>
        <translation>
            <numerusform>내원 세부 정보에서 제외됨: %1 열의 셀 %n개(예: %3행의 %2). %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Use none, left, right, both or head.</source>
        <translation>none, left, right, both 또는 head를 사용하세요.</translation>
    </message>
    <message>
        <source>Give a THI from 0 to 100.</source>
        <translation>0~100의 THI를 입력하세요.</translation>
    </message>
    <message>
        <source>Give a threshold from -20 to 120 dB HL.</source>
        <translation>-20~120 dB HL의 역치를 입력하세요.</translation>
    </message>
    <message>
        <source>Aurium&apos;s audiogram has no %1 Hz.</source>
        <translation>Aurium의 청력도에는 %1 Hz가 없습니다.</translation>
    </message>
    <message>
        <source>Loss of hearing at %3 tells the labels apart, with an AUC of %1. Median in dB HL: %2.</source>
        <translation>%3의 청력 손실로 레이블이 구별됩니다(AUC %1). 중앙값(dB HL): %2.</translation>
    </message>
    <message>
        <source>The date of the recordings tells the labels apart, with an AUC of %1. Median year: %2.</source>
        <translation>기록 날짜로 레이블이 구별됩니다(AUC %1). 연도 중앙값: %2.</translation>
    </message>
    <message>
        <source>The level tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>강도로 레이블이 구별됩니다(AUC %1). 중앙값(dB): %2.</translation>
    </message>
    <message>
        <source>The number of sweeps tells the labels apart, with an AUC of %1. Median: %2.</source>
        <translation>가산 횟수로 레이블이 구별됩니다(AUC %1). 중앙값: %2.</translation>
    </message>
    <message>
        <source>The device&apos;s other settings, or words in the traces&apos; titles, tell the labels apart, with an AUC of %1.</source>
        <translation>장비의 기타 설정이나 파형 제목의 단어로 레이블이 구별됩니다(AUC %1).</translation>
    </message>
    <message>
        <source>A difference in %4 tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>%4의 차이로 레이블이 구별됩니다(AUC %1). %3의 비율: %2.</translation>
    </message>
    <message>
        <source>This result may reflect something else that told the labels apart in the model&apos;s cohort: %1.</source>
        <translation>이 결과는 모델의 코호트에서 레이블을 구별한 다른 요인을 반영할 수 있습니다: %1.</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything to what is known without it (%1; AUC %2).</source>
        <translation>신호 없이 알 수 있는 정보(%1, AUC %2)에 신호가 더하는 바가 입증되지 않았습니다.</translation>
    </message>
    <message>
        <source>Here “tinnitus” means a THI of %1 or more, and “control” includes milder tinnitus.</source>
        <translation>여기서 “tinnitus”는 THI %1 이상을 뜻하며, “control”에는 더 가벼운 이명이 포함됩니다.</translation>
    </message>
    <message>
        <source>The check against the cohort %1 (AUC %2) had too few patients to count.</source>
        <translation>%1 코호트로 한 평가(AUC %2)는 환자가 너무 적어 근거가 되지 않습니다.</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: against shuffled labels, p = %1. It takes 0.05 or less, and so at least 19 runs.</source>
        <translation>모델이 우연 수준보다 나은지 입증되지 않았습니다: 레이블을 섞은 실행과 비교하면 p = %1입니다. 0.05 이하여야 하므로 최소 19회 실행이 필요합니다.</translation>
    </message>
    <message>
        <source>This ear has no clear response at the levels that the model reads. Response: %1.</source>
        <translation>모델이 읽는 강도에서 이 귀에는 명확한 반응이 없습니다. 반응: %1.</translation>
    </message>
    <message>
        <source>Scored too, but with no clear response: %1 dB.</source>
        <translation>점수에는 포함했으나 명확한 반응이 없는 강도: %1 dB.</translation>
    </message>
    <message>
        <source>The response seems to be upside down. Check the leads, or turn it over.</source>
        <translation>반응이 뒤집힌 것으로 보입니다. 전극을 확인하거나 파형을 뒤집으세요.</translation>
    </message>
    <message>
        <source>The waveform would be more like the training data upside down or backwards. Check its sign and its times.</source>
        <translation>파형을 위아래나 앞뒤로 뒤집으면 학습 데이터와 더 비슷해집니다. 부호와 시간을 확인하세요.</translation>
    </message>
    <message>
        <source>The spectrum is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>스펙트럼이 학습 데이터와 다릅니다: 거리는 %1, 한계값은 %2입니다.</translation>
    </message>
    <message>
        <source>The channels do not vary together as in the training data: the distance is %1, and the limit is %2. Check their names and the reference.</source>
        <translation>채널 간 상관이 학습 데이터와 다릅니다: 거리는 %1, 한계값은 %2입니다. 채널 이름과 기준 전극을 확인하세요.</translation>
    </message>
    <message>
        <source>The model gives no finite score for this signal.</source>
        <translation>모델이 이 신호에 대해 유한한 점수를 내지 못합니다.</translation>
    </message>
    <message>
        <source>The likelihood ratio is too near to 1: the signal favours neither label.</source>
        <translation>우도비가 1에 너무 가까워 신호가 어느 레이블도 지지하지 않습니다.</translation>
    </message>
    <message>
        <source>The signal favours %1, but not enough at a prevalence of %2%.</source>
        <translation>신호는 %1 쪽을 지지하지만 유병률 %2%에서는 충분하지 않습니다.</translation>
    </message>
    <message>
        <source>marked as bad</source>
        <translation>불량으로 표시됨</translation>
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
        <translation>있음</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>set by hand</source>
        <translation>수동 지정</translation>
    </message>
    <message>
        <source>set by hand; test: %1</source>
        <translation>수동 지정, 검정: %1</translation>
    </message>
    <message>
        <source>no peak in the window</source>
        <translation>구간 안에 정점 없음</translation>
    </message>
    <message>
        <source>too few trials to test</source>
        <translation>검정할 시행 부족</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>평균 %1</translation>
    </message>
    <message>
        <source>Means are over the whole window: %1.</source>
        <translation>평균은 전체 구간에 대한 값입니다: %1.</translation>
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
        <translation>%1: %2 ms의 값은 정점이 아니라 구간의 가장자리일 뿐입니다. 정점은 구간 밖에 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 has %2 targets and %3 standards, where the cohort has about %4 and %5. Check the event codes, and that no run is missing.</source>
        <translation>%1: 표적 자극 %2개, 표준 자극 %3개이지만 코호트는 대략 %4개와 %5개입니다. 이벤트 코드와 빠진 기록이 없는지 확인하세요.</translation>
    </message>
    <message>
        <source>No significant cluster (%1)</source>
        <translation>유의한 군집 없음(%1)</translation>
    </message>
    <message>
        <source>%1, d = %2</source>
        <translation>%1, d = %2</translation>
    </message>
    <message>
        <source>Cluster test</source>
        <translation>군집 검정</translation>
    </message>
    <message>
        <source>p and Cohen&apos;s d</source>
        <translation>p와 Cohen의 d</translation>
    </message>
    <message>
        <source>%1 amplitude</source>
        <translation>%1 진폭</translation>
    </message>
    <message>
        <source>%1 latency</source>
        <translation>%1 잠복기</translation>
    </message>
    <message>
        <source>%1 mean amplitude</source>
        <translation>%1 평균 진폭</translation>
    </message>
    <message>
        <source>Reaches past a gap or an end of the recording</source>
        <translation>끊긴 곳이나 기록의 시작 또는 끝을 벗어남</translation>
    </message>
    <message>
        <source>In a stretch marked as bad</source>
        <translation>불량으로 표시된 구간에 걸침</translation>
    </message>
    <message>
        <source>Export them with more decimals, or give the sample rate (--rate).</source>
        <translation>소수 자릿수를 늘려 내보내거나 샘플링 주파수를 지정하세요(--rate).</translation>
    </message>
    <message>
        <source>The times show a sample rate of %1 Hz, but %2 Hz was given.</source>
        <translation>시간 값에서 구한 샘플링 주파수는 %1 Hz인데 %2 Hz가 지정되었습니다.</translation>
    </message>
    <message>
        <source>Leave out the rate (--rate), or remove the column of times if it is wrong.</source>
        <translation>샘플링 주파수(--rate)를 빼거나, 시간 열이 잘못되었다면 그 열을 제거하세요.</translation>
    </message>
    <message>
        <source>Latencies, amplitudes and the V/I ratio into a logistic regression</source>
        <translation>잠복기, 진폭, V/I 비 기반 로지스틱 회귀</translation>
    </message>
    <message>
        <source>Random shift in training (SD in ms)</source>
        <translation>학습 시 무작위 이동(SD, ms)</translation>
    </message>
    <message>
        <source>Random noise in training (share of a trace&apos;s size)</source>
        <translation>학습 시 무작위 잡음(파형 크기 대비 비율)</translation>
    </message>
    <message>
        <source>Epochs of reconstruction alone, without labels</source>
        <translation>레이블 없이 재구성만 학습하는 에포크 수</translation>
    </message>
    <message>
        <source>Traces in µV, scaled to one range, or in sliding windows</source>
        <translation>파형: µV 그대로, 같은 범위로 조정, 또는 슬라이딩 윈도</translation>
    </message>
    <message>
        <source>Pick two (--positive and --negative), give scores a cut-off (--cut-off), or change the labels.</source>
        <translation>두 개를 고르거나(--positive와 --negative), 점수에 절단값을 지정하거나(--cut-off), 레이블을 바꾸세요.</translation>
    </message>
    <message>
        <source>%1 is both the positive and the negative label.</source>
        <translation>%1이(가) 양성 레이블이자 음성 레이블입니다.</translation>
    </message>
    <message>
        <source>Pick two different labels.</source>
        <translation>서로 다른 두 레이블을 고르세요.</translation>
    </message>
    <message>
        <source>The label %1 is no score, so a cut-off cannot place it.</source>
        <translation>레이블 %1은(는) 점수가 아니어서 절단값으로 나눌 수 없습니다.</translation>
    </message>
    <message>
        <source>Change or clear that label, or pick two labels instead.</source>
        <translation>그 레이블을 바꾸거나 지우세요. 또는 레이블 두 개를 고르세요.</translation>
    </message>
    <message numerus="yes">
        <source>Matching on %1 keeps %2 of %n patient(s).</source>
        <translation>
            <numerusform>%1 기준 매칭으로 환자 %n명 중 %2명이 남습니다.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not known for %n patient(s): %1.</source>
        <translation>
            <numerusform>환자 %n명에서 알 수 없음: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add patients who resemble the other group, fill in what is not known, or match on less.</source>
        <translation>다른 그룹과 비슷한 환자를 추가하거나, 빠진 정보를 입력하거나, 매칭 항목을 줄이세요.</translation>
    </message>
    <message>
        <source>The site of a recording of %1 is not known.</source>
        <translation>%1의 기록 중 기관을 알 수 없는 것이 있습니다.</translation>
    </message>
    <message>
        <source>Give it in the sheet&apos;s column site, or under the visit&apos;s Details.</source>
        <translation>시트의 site 열이나 내원 세부 정보에 입력하세요.</translation>
    </message>
    <message>
        <source>Without the site %1, the cohort does not hold both labels.</source>
        <translation>기관 %1을(를) 빼면 코호트에 두 레이블이 모두 남지 않습니다.</translation>
    </message>
    <message>
        <source>Add patients of both labels from another site, or use other folds.</source>
        <translation>다른 기관에서 두 레이블의 환자를 추가하거나 다른 폴드를 사용하세요.</translation>
    </message>
    <message>
        <source>%1 is no rule for labels.</source>
        <translation>%1은(는) 레이블 규칙이 아닙니다.</translation>
    </message>
    <message>
        <source>Give tinnitus, tinnitus-ear, or a THI from 1 to 100 such as thi:38.</source>
        <translation>tinnitus, tinnitus-ear 또는 thi:38처럼 1~100의 THI를 지정하세요.</translation>
    </message>
    <message>
        <source>Tinnitus at all</source>
        <translation>이명 유무</translation>
    </message>
    <message>
        <source>Tinnitus in this ear</source>
        <translation>해당 귀의 이명</translation>
    </message>
    <message>
        <source>THI of %1 or more</source>
        <translation>THI %1 이상</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>나이</translation>
    </message>
    <message>
        <source>Hearing (dB HL)</source>
        <translation>청력(dB HL)</translation>
    </message>
    <message>
        <source>Site: %1</source>
        <translation>기관: %1</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>직접 선택</translation>
    </message>
    <message>
        <source>Matched on %1</source>
        <translation>%1 기준 매칭</translation>
    </message>
    <message>
        <source>Groups cannot be matched on %1.</source>
        <translation>%1(으)로는 그룹을 매칭할 수 없습니다.</translation>
    </message>
    <message>
        <source>Give any of these, separated by commas: %1.</source>
        <translation>다음 중에서 쉼표로 구분해 지정하세요: %1.</translation>
    </message>
    <message>
        <source>site</source>
        <translation>기관</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>평균</translation>
    </message>
    <message>
        <source>Step (1 SD)</source>
        <translation>단계 (1 SD)</translation>
    </message>
    <message>
        <source>Odds ratio</source>
        <translation>오즈비</translation>
    </message>
    <message>
        <source>Range over folds</source>
        <translation>폴드 간 범위</translation>
    </message>
    <message>
        <source>One step in a measure multiplies a trace&apos;s odds of %1 by the odds ratio, before calibration and with the other measures unchanged. The range over folds is no confidence interval.</source>
        <translation>다른 측정 항목이 같을 때 한 항목이 한 단계 커지면, 확률 보정 전 파형의 %1 오즈에 오즈비가 곱해집니다. 폴드 간 범위는 신뢰구간이 아닙니다.</translation>
    </message>
    <message>
        <source>The labels split a score at %1.</source>
        <translation>레이블은 점수를 %1에서 나눈 것입니다.</translation>
    </message>
    <message>
        <source>The groups are matched on %1.</source>
        <translation>그룹은 %1 기준으로 매칭되었습니다.</translation>
    </message>
    <message>
        <source>Each of %1 sites was left out in turn.</source>
        <translation>%1개 기관을 차례로 하나씩 제외했습니다.</translation>
    </message>
    <message>
        <source>The figures hold for recordings like the cohort&apos;s; another device or population may do worse.</source>
        <translation>이 수치는 코호트와 유사한 기록에 유효하며, 장비나 대상 집단이 다르면 성능이 낮아질 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1(%2~%3)</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>기준 모델</translation>
    </message>
    <message>
        <source>The model has failed this check.</source>
        <translation>모델이 이 평가를 통과하지 못했습니다.</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (95% interval %2 to %3).</source>
        <translation>신호를 더하면 AUC가 %1만큼 변합니다(95% 신뢰구간 %2~%3).</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (too few test patients for an interval).</source>
        <translation>신호를 더하면 AUC가 %1만큼 변합니다(신뢰구간을 구하기에는 테스트 환자가 너무 적음).</translation>
    </message>
    <message>
        <source>The signal adds to the baseline.</source>
        <translation>신호가 기준 모델을 개선합니다.</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything.</source>
        <translation>신호의 기여는 입증되지 않았습니다.</translation>
    </message>
    <message>
        <source>Without the signal (%1): AUC %2.</source>
        <translation>신호 없이(%1): AUC %2.</translation>
    </message>
    <message>
        <source>Too seldom known to be ruled out: %1.</source>
        <translation>정보가 부족해 배제할 수 없는 요인: %1.</translation>
    </message>
    <message>
        <source>Size alone: AUC %1.</source>
        <translation>크기만 사용: AUC %1.</translation>
    </message>
    <message>
        <source>No probability is given.</source>
        <translation>확률을 제시하지 않습니다.</translation>
    </message>
    <message>
        <source>Likelihood ratio: %1.</source>
        <translation>우도비: %1.</translation>
    </message>
    <message>
        <source>The probability assumes a prevalence of %1%.</source>
        <translation>확률은 유병률을 %1%로 가정한 값입니다.</translation>
    </message>
    <message>
        <source>The probability assumes that both labels are equally common.</source>
        <translation>확률은 두 레이블의 빈도가 같다고 가정한 값입니다.</translation>
    </message>
    <message>
        <source>Brackets hold 95% intervals.</source>
        <translation>괄호 안은 95% 구간입니다.</translation>
    </message>
    <message>
        <source>Give a number of 2 or more, pairs, holdout or site.</source>
        <translation>2 이상의 숫자, pairs, holdout 또는 site를 지정하세요.</translation>
    </message>
    <message>
        <source>Import a cohort sheet first, or make a cohort from the records.</source>
        <translation>먼저 코호트 시트를 가져오거나 진료 기록으로 코호트를 만드세요.</translation>
    </message>
    <message>
        <source>There is a cohort %1 already.</source>
        <translation>코호트 %1이(가) 이미 있습니다.</translation>
    </message>
    <message>
        <source>Choose another name, or refresh or delete that cohort.</source>
        <translation>다른 이름을 고르거나 그 코호트를 새로 고치거나 삭제하세요.</translation>
    </message>
    <message>
        <source>the EEG&apos;s peaks</source>
        <translation>EEG 정점</translation>
    </message>
    <message>
        <source>Give the softer and the louder level in dB, such as 90..100.</source>
        <translation>낮은 강도와 높은 강도를 90..100처럼 dB로 입력하세요.</translation>
    </message>
    <message>
        <source>The cohort has no trace at %1.</source>
        <translation>코호트에 %1의 파형이 없습니다.</translation>
    </message>
    <message>
        <source>Give two levels that it has.</source>
        <translation>코호트에 있는 강도 두 개를 입력하세요.</translation>
    </message>
    <message>
        <source>Telling two levels apart</source>
        <translation>두 강도 구별</translation>
    </message>
    <message>
        <source>The study has no kind of model.</source>
        <translation>연구에 모델 종류가 없습니다.</translation>
    </message>
    <message>
        <source>Choose at least one.</source>
        <translation>하나 이상 선택하세요.</translation>
    </message>
    <message numerus="yes">
        <source>The ABR of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>%1 코호트의 ABR에는 레이블이 %n개 있습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Wave %1 is marked in %2 of %3 and %4 of %5 patients.</source>
        <translation>%1파는 환자 %3명 중 %2명, %5명 중 %4명에서 표시되었습니다.</translation>
    </message>
    <message numerus="yes">
        <source>These differ, after correcting for %n test(s): %1.</source>
        <translation>
            <numerusform>%n개 검정을 보정한 후에도 차이가 있는 항목: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>No measure could be tested: too few patients have the waves, or age or hearing cannot be told from the label.</source>
        <translation>검정할 수 있는 측정 항목이 없습니다. 파가 있는 환자가 너무 적거나, 나이 또는 청력을 레이블과 구별할 수 없습니다.</translation>
    </message>
    <message numerus="yes">
        <source>No measure is shown to differ, after correcting for %n test(s).</source>
        <translation>
            <numerusform>%n개 검정을 보정한 결과, 차이가 입증된 측정 항목은 없습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2 at %3</source>
        <translation>%2 %1명(%3)</translation>
    </message>
    <message>
        <source>Each patient gives the mean of their ears and visits. Differences are %1 less %2, with 95% intervals.</source>
        <translation>환자마다 양쪽 귀와 방문의 평균을 사용합니다. 차이는 %1에서 %2을(를) 뺀 값이며 95% 구간을 함께 표시합니다.</translation>
    </message>
    <message>
        <source>Each patient is compared with themselves.</source>
        <translation>각 환자를 본인과 비교합니다.</translation>
    </message>
    <message>
        <source>hearing up to 8 kHz</source>
        <translation>8 kHz 이하 청력</translation>
    </message>
    <message>
        <source>hearing above 8 kHz</source>
        <translation>8 kHz 초과 청력</translation>
    </message>
    <message>
        <source>The difference and p are adjusted for: %1.</source>
        <translation>차이와 p의 보정 변수: %1.</translation>
    </message>
    <message>
        <source>The labels share no level, so any difference may be one of level.</source>
        <translation>두 레이블에 공통된 강도가 없으므로 어떤 차이든 강도 때문일 수 있습니다.</translation>
    </message>
    <message>
        <source>Too few ages are known to adjust for age.</source>
        <translation>나이를 아는 환자가 너무 적어 나이를 보정할 수 없습니다.</translation>
    </message>
    <message>
        <source>Too few audiograms are known to adjust for hearing.</source>
        <translation>청력도가 너무 적어 청력을 보정할 수 없습니다.</translation>
    </message>
    <message numerus="yes">
        <source>Not in the difference and p: %n patient(s) without an age or an audiogram.</source>
        <translation>
            <numerusform>차이와 p에서 제외됨: 나이 또는 청력도가 없는 환자 %n명.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only other levels or conditions.</source>
        <translation>
            <numerusform>제외됨: 다른 강도나 조건만 있는 환자 %n명.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only one of the labels.</source>
        <translation>
            <numerusform>제외됨: 레이블이 하나만 있는 환자 %n명.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Counted only under the rarer label: %n patient(s) with both.</source>
        <translation>
            <numerusform>더 드문 레이블에만 포함됨: 두 레이블이 모두 있는 환자 %n명.</numerusform>
        </translation>
    </message>
    <message>
        <source>Patients without a wave are not in its rows, which can hide that it is smaller in one group.</source>
        <translation>파가 없는 환자는 해당 행에서 빠지므로, 한 집단에서 그 파가 더 작다는 사실이 가려질 수 있습니다.</translation>
    </message>
    <message>
        <source>Hedges&apos; g</source>
        <translation>Hedges g</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>차이</translation>
    </message>
    <message>
        <source>p (Holm)</source>
        <translation>p (Holm)</translation>
    </message>
    <message>
        <source>The two labels have no series in common at %1.</source>
        <translation>%1에는 두 레이블에 공통된 시리즈가 없습니다.</translation>
    </message>
    <message>
        <source>Choose another level, or none.</source>
        <translation>다른 강도를 선택하거나 지정하지 마세요.</translation>
    </message>
    <message>
        <source>The two labels were never recorded with the same stimulus and conditions.</source>
        <translation>두 레이블은 같은 자극과 조건으로 기록된 적이 없습니다.</translation>
    </message>
    <message>
        <source>Correct the conditions if they are stated wrongly, or choose another cohort.</source>
        <translation>조건이 잘못 기재되었다면 수정하고, 아니면 다른 코호트를 선택하세요.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) whose visit has no THI, or one that contradicts its side.</source>
        <translation>
            <numerusform>제외됨: 내원에 THI가 없거나 THI가 이명 방향과 모순되는 기록 %n건.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) that the side of the tinnitus does not label.</source>
        <translation>
            <numerusform>제외됨: 이명이 들리는 쪽으로 레이블을 정할 수 없는 기록 %n건.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s), because simulated and real ones are never mixed.</source>
        <translation>
            <numerusform>제외됨: 기록 %n건. 시뮬레이션 기록과 실제 기록은 섞지 않습니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give the side or the THI under each visit&apos;s Details or in a sheet, or widen the filter.</source>
        <translation>각 내원의 세부 정보나 시트에 이명 방향 또는 THI를 입력하거나 필터를 넓히세요.</translation>
    </message>
    <message>
        <source>All have the label %1, and a model needs two.</source>
        <translation>모두 레이블이 %1인데 모델에는 두 개가 필요합니다.</translation>
    </message>
    <message>
        <source>The cohort would be empty.</source>
        <translation>코호트가 비게 됩니다.</translation>
    </message>
    <message>
        <source>Recordings added: %1, relabelled: %2, taken out: %3.</source>
        <translation>기록 추가: %1, 레이블 변경: %2, 제외: %3.</translation>
    </message>
    <message>
        <source>The records have changed since the cohort was drawn. A refresh would add %1, relabel %2 and take out %3.</source>
        <translation>코호트를 구성한 뒤 진료 기록이 바뀌었습니다. 새로 고치면 %1건 추가, %2건 레이블 변경, %3건 제외됩니다.</translation>
    </message>
    <message>
        <source>The cohort %1 was imported, and has no rule to draw it again.</source>
        <translation>코호트 %1은(는) 가져온 것이어서 다시 구성할 규칙이 없습니다.</translation>
    </message>
    <message>
        <source>Import more recordings into it, or make a cohort from the records.</source>
        <translation>기록을 더 가져오거나 진료 기록으로 코호트를 만드세요.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 %2명</translation>
    </message>
    <message>
        <source>Peaks are compared whatever their call; present: %1.</source>
        <translation>정점은 판정과 관계없이 비교합니다. 있음: %1.</translation>
    </message>
    <message numerus="yes">
        <source>For %n patient(s) a value is only the edge of its window.</source>
        <translation>
            <numerusform>환자 %n명의 값은 구간의 가장자리일 뿐입니다.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The grand averages, unlike the tests, include the bad channels of %n patient(s).</source>
        <translation>
            <numerusform>검정과 달리 총평균에는 환자 %n명의 불량 채널이 포함됩니다.</numerusform>
        </translation>
    </message>
    <message>
        <source>Women</source>
        <translation>여성</translation>
    </message>
    <message>
        <source>Above 8 kHz</source>
        <translation>8 kHz 초과</translation>
    </message>
    <message>
        <source>The visit already has other details, which were kept. The sheet says: %1. Change them under Details, or give each visit its date.</source>
        <translation>이 내원에는 이미 다른 세부 정보가 있어 그대로 두었습니다. 시트의 내용: %1. 세부 정보에서 바꾸거나 각 내원에 날짜를 지정하세요.</translation>
    </message>
    <message>
        <source>Computed on %1 by the model %2 with Aurium %3.</source>
        <translation>%1에 Aurium %3에서 %2 모델로 계산했습니다.</translation>
    </message>
    <message>
        <source>This is a model&apos;s output, not a diagnosis.</source>
        <translation>이는 모델의 출력이며 진단이 아닙니다.</translation>
    </message>
    <message>
        <source>The recordings or their review have changed since this result was computed. Compute it again.</source>
        <translation>이 결과를 계산한 뒤 기록이나 판독이 변경되었습니다. 다시 계산하세요.</translation>
    </message>
    <message>
        <source>Cluster tests</source>
        <translation>군집 검정</translation>
    </message>
    <message>
        <source>A cluster shows that the groups differ, but not exactly when or at which frequency. Its d is measured where the difference is largest, and so is too high.</source>
        <translation>군집은 집단 간에 차이가 있음을 보여 주지만 정확한 시점이나 주파수를 알려 주지는 않습니다. d는 차이가 가장 큰 곳에서 측정하므로 과대 추정됩니다.</translation>
    </message>
    <message>
        <source>N1, P2 and means</source>
        <translation>N1, P2와 평균</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>정점</translation>
    </message>
    <message>
        <source>This view has no cluster test; see Cluster tests.</source>
        <translation>이 보기에는 군집 검정이 없습니다. 군집 검정을 참조하세요.</translation>
    </message>
    <message>
        <source>Clusters with p ≤ 0.05 are marked.</source>
        <translation>p ≤ 0.05인 군집을 표시합니다.</translation>
    </message>
    <message>
        <source>Bands are ± one standard error.</source>
        <translation>띠는 ±1 표준오차입니다.</translation>
    </message>
    <message>
        <source>Drag a mark to move it.</source>
        <translation>표지를 끌어서 옮길 수 있습니다.</translation>
    </message>
    <message>
        <source>Bad channels</source>
        <translation>불량 채널</translation>
    </message>
    <message>
        <source>Mark bad stretches</source>
        <translation>불량 구간 표시</translation>
    </message>
    <message>
        <source>Drag over a stretch to mark it, or click a marked one to clear it.</source>
        <translation>구간을 끌어서 표시하고, 표시된 구간을 클릭하면 해제됩니다.</translation>
    </message>
    <message>
        <source>Effect sizes, before adjustment</source>
        <translation>효과 크기(보정 전)</translation>
    </message>
    <message>
        <source>Each measure in both groups</source>
        <translation>두 집단의 각 측정 항목</translation>
    </message>
    <message>
        <source>The groups of %1</source>
        <translation>%1의 집단</translation>
    </message>
    <message>
        <source>All who fit, and later ones too</source>
        <translation>조건에 맞는 모두(이후 환자 포함)</translation>
    </message>
    <message>
        <source>Only those that I tick</source>
        <translation>선택한 환자만</translation>
    </message>
    <message>
        <source>The patients who fit</source>
        <translation>조건에 맞는 환자</translation>
    </message>
    <message>
        <source>unmatched</source>
        <translation>매칭 안 됨</translation>
    </message>
    <message>
        <source>New cohort from the records</source>
        <translation>진료 기록으로 새 코호트 만들기</translation>
    </message>
    <message>
        <source>Compare groups…</source>
        <translation>집단 비교…</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>새로 고침</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>새로 만들기…</translation>
    </message>
    <message>
        <source>The groups side by side</source>
        <translation>그룹 나란히 보기</translation>
    </message>
    <message>
        <source>What the model weighs</source>
        <translation>모델이 반영하는 항목</translation>
    </message>
    <message>
        <source>From the records…</source>
        <translation>진료 기록에서…</translation>
    </message>
    <message>
        <source>A model learns from a cohort of labelled recordings. Draw one from your patients&apos; visits, or import a CSV sheet with the columns patient, file and label, or a folder whose names tell the labels.</source>
        <translation>모델은 레이블이 있는 기록의 코호트로 학습합니다. 환자의 내원 기록으로 구성하거나, patient, file, label 열이 있는 CSV 시트 또는 이름으로 레이블을 알 수 있는 폴더를 가져오세요.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>제한 없음</translation>
    </message>
    <message>
        <source>THI from a cut-off</source>
        <translation>절단값 이상의 THI</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>절단값</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>기간</translation>
    </message>
    <message>
        <source>Real data</source>
        <translation>실제 데이터</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>기관</translation>
    </message>
    <message>
        <source>Match on</source>
        <translation>매칭 기준</translation>
    </message>
    <message>
        <source>Negative label</source>
        <translation>음성 레이블</translation>
    </message>
    <message>
        <source>Positive from a score of</source>
        <translation>양성 최저 점수</translation>
    </message>
    <message>
        <source>Leave one site out</source>
        <translation>한 기관씩 제외</translation>
    </message>
    <message>
        <source>Marked or cleared a bad channel or stretch</source>
        <translation>불량 채널 또는 구간 표시·해제</translation>
    </message>
    <message>
        <source>Cautions about the model</source>
        <translation>모델에 관한 주의 사항</translation>
    </message>
    <message>
        <source>Bands and ± are one standard error. Only peaks that are present are marked. The time-frequency maps are of the targets, and their pale edges are distorted.</source>
        <translation>띠와 ±는 1 표준오차입니다. 있음으로 판정된 정점만 표시합니다. 시간-주파수 맵은 표적 자극에 대한 것이며, 옅은 가장자리는 왜곡된 부분입니다.</translation>
    </message>
    <message>
        <source>Prevalence of tinnitus</source>
        <translation>이명 유병률</translation>
    </message>
    <message>
        <source>The share of those you test who have tinnitus. New results give their probability for it.</source>
        <translation>검사 대상자 중 이명이 있는 비율입니다. 새 결과의 확률은 이 값을 기준으로 합니다.</translation>
    </message>
    <message>
        <source>Choose a cohort and some kinds of model or a paper&apos;s preset, then Run. The tables appear here.</source>
        <translation>코호트와 모델 종류 또는 논문의 프리셋을 선택하고 ‘실행’을 누르세요. 표가 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>연구</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>양식</translation>
    </message>
    <message>
        <source>A change in the form writes this file anew. Ctrl+Z brings back what you typed.</source>
        <translation>양식을 바꾸면 이 파일이 새로 작성됩니다. Ctrl+Z로 입력한 내용을 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Study file</source>
        <translation>연구 파일</translation>
    </message>
    <message>
        <source>Kinds of model</source>
        <translation>모델 종류</translation>
    </message>
    <message>
        <source>None: choose the kinds below</source>
        <translation>없음: 아래에서 종류 선택</translation>
    </message>
    <message>
        <source>Settings, with one value or several to compare</source>
        <translation>설정: 값 하나 또는 비교할 여러 값</translation>
    </message>
    <message>
        <source>Add a setting…</source>
        <translation>설정 추가…</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Values, separated by semicolons</source>
        <translation>세미콜론으로 구분한 값</translation>
    </message>
    <message>
        <source>The database is on a network share (%1), where it can be damaged.</source>
        <translation>데이터베이스가 네트워크 공유(%1)에 있어 손상될 수 있습니다.</translation>
    </message>
    <message>
        <source>The database is in a folder that %1 synchronises, which can damage it and copies patients&apos; data elsewhere.</source>
        <translation>데이터베이스가 %1 동기화 폴더에 있어 손상될 수 있으며, 환자 데이터가 다른 곳으로 복사됩니다.</translation>
    </message>
    <message>
        <source>Close Aurium, move %1 to a local folder that is not synchronised, and name it there with --db.</source>
        <translation>Aurium을 닫고 %1 파일을 동기화되지 않는 로컬 폴더로 옮긴 다음, --db로 새 위치를 지정하세요.</translation>
    </message>
    <message>
        <source>This MATLAB file is damaged.</source>
        <translation>이 MATLAB 파일은 손상되었습니다.</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MB.</source>
        <translation>파일의 압축을 푼 크기가 한도인 %1 MB를 넘습니다.</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB, with its samples in an .fdt file.</source>
        <translation>EEGLAB에서 샘플을 .fdt 파일에 두도록 데이터셋을 다시 저장하세요.</translation>
    </message>
    <message>
        <source>%1 is %2, whose commas leave its resolution in doubt.</source>
        <translation>%1의 값 %2에서는 쉼표 때문에 분해능이 분명하지 않습니다.</translation>
    </message>
    <message>
        <source>Write the resolution with a decimal point, and the unit after it.</source>
        <translation>분해능을 소수점(.)으로 쓰고 그 뒤에 단위를 적으세요.</translation>
    </message>
    <message>
        <source>Pictures (%1);;All files (*)</source>
        <translation>이미지 (%1);;모든 파일 (*)</translation>
    </message>
</context>
</TS>
