<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The event code of standards</source>
        <translation>标准刺激的事件码</translation>
    </message>
    <message>
        <source>One person&apos;s runs, which are pooled</source>
        <translation>同一人的各轮记录，将合并分析</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>请为其指定一个值。</translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1不是有效日期。</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>请按 2024-01-31 的格式填写日期。</translation>
    </message>
    <message>
        <source>The same seed gives the same numbers (default: 1)</source>
        <translation>相同的种子得到相同的数值（默认：1）</translation>
    </message>
    <message>
        <source>The header states %1 channels, but lists more.</source>
        <translation>文件头注明有 %1 个通道，但列出的更多。</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>请重新导出该记录。</translation>
    </message>
    <message>
        <source>Trials of %1 samples are too short for this network.</source>
        <translation>%1 个采样点的试次对此网络而言过短。</translation>
    </message>
    <message>
        <source>Set a longer window or a higher rate.</source>
        <translation>请设置更长的时间窗或更高的采样率。</translation>
    </message>
    <message>
        <source>This database was written by a newer version of Aurium.</source>
        <translation>此数据库由更新版本的 Aurium 写入。</translation>
    </message>
    <message>
        <source>Update Aurium to open it.</source>
        <translation>请更新 Aurium 后再打开。</translation>
    </message>
    <message>
        <source>The event code of targets; separate several with commas</source>
        <translation>靶刺激的事件码；多个以逗号分隔</translation>
    </message>
    <message>
        <source>The traces have %1 points, which is less than one trend window.</source>
        <translation>波形只有 %1 个点，少于一个趋势窗口。</translation>
    </message>
    <message>
        <source>Set a shorter trend_window, or align=plain.</source>
        <translation>请缩短 trend_window，或设置 align=plain。</translation>
    </message>
</context>
<context>
    <name>aurium::Tr</name>
    <message>
        <source>Copy the database into one file, while work goes on</source>
        <translation>将数据库复制为一个文件，其间可继续工作</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>要写入的文件</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>文件不存在。</translation>
    </message>
    <message>
        <source>Check the name and the folder.</source>
        <translation>请检查名称和文件夹。</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Go back to a backup; the present state is backed up first</source>
        <translation>恢复到某个备份；会先备份当前状态</translation>
    </message>
    <message>
        <source>A file from backup</source>
        <translation>由 backup 生成的文件</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Apply a saved model to a patient, and store a result per ear or EEG</source>
        <translation>对患者应用已保存的模型，并为每侧耳或 EEG 各保存一个结果</translation>
    </message>
    <message>
        <source>The patient&apos;s id</source>
        <translation>患者的编号</translation>
    </message>
    <message>
        <source>A saved model</source>
        <translation>一个已保存的模型</translation>
    </message>
    <message>
        <source>The day of the visit (default: the latest with recordings)</source>
        <translation>就诊日期（默认：最近一次有记录的就诊）</translation>
    </message>
    <message>
        <source>What the patient did during the EEG</source>
        <translation>患者在 EEG 记录期间执行的任务</translation>
    </message>
    <message>
        <source>standard is ICA and fixed limits, and the default where there are targets</source>
        <translation>standard 指 ICA 加固定限值，有靶刺激时为默认值</translation>
    </message>
    <message>
        <source>In Hz, or alpha, none and so on (default: 0.5-30). Maps reach to 50 Hz at least</source>
        <translation>以 Hz 为单位，或 alpha、none 等（默认：0.5-30）。时频图至少覆盖到 50 Hz</translation>
    </message>
    <message>
        <source>Remove mains hum of this frequency</source>
        <translation>去除此频率的工频干扰</translation>
    </message>
    <message>
        <source>Work at this sample rate</source>
        <translation>按此采样率处理</translation>
    </message>
    <message>
        <source>average, or channels (default: as recorded)</source>
        <translation>average 或通道名（默认：与记录时相同）</translation>
    </message>
    <message>
        <source>%1, in ms (default: %2-%3)</source>
        <translation>%1，单位为 ms（默认：%2-%3）</translation>
    </message>
    <message>
        <source>Measure at the mean of these, in place of the usual regions</source>
        <translation>在这些通道的均值上测量，代替常用脑区</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为%1。</translation>
    </message>
    <message>
        <source>%1; also %2</source>
        <translation>%1；也可用 %2</translation>
    </message>
    <message>
        <source>Kinds:</source>
        <translation>类型：</translation>
    </message>
    <message>
        <source>Settings, with their usual defaults (a card lists those of its kind):</source>
        <translation>设置项及其常用默认值（模型卡会列出该类型的设置）：</translation>
    </message>
    <message>
        <source>The cohort to learn from</source>
        <translation>用于学习的队列</translation>
    </message>
    <message>
        <source>The kind of model (default: %1)</source>
        <translation>模型类型（默认：%1）</translation>
    </message>
    <message>
        <source>The label that a high score means (default: %1)</source>
        <translation>高分所代表的标签（默认：%1）</translation>
    </message>
    <message>
        <source>How patients are split (default: %1)</source>
        <translation>患者的划分方式（默认：%1）</translation>
    </message>
    <message>
        <source>Test on this cohort, in place of folds</source>
        <translation>在此队列上测试，代替分折</translation>
    </message>
    <message>
        <source>Change a setting; may be repeated</source>
        <translation>更改一项设置；可重复使用</translation>
    </message>
    <message>
        <source>Measure a kind of model on unseen patients, and save nothing</source>
        <translation>在未见过的患者上评估某类模型，不作保存</translation>
    </message>
    <message>
        <source>Evaluate a kind of model, and save it</source>
        <translation>评估某类模型并保存</translation>
    </message>
    <message>
        <source>The name to save it under</source>
        <translation>保存时使用的名称</translation>
    </message>
    <message>
        <source>Write a pseudonymised cohort: EEG as BIDS, ABR as tables</source>
        <translation>写出假名化的队列：EEG 为 BIDS，ABR 为表格</translation>
    </message>
    <message>
        <source>The cohort</source>
        <translation>要导出的队列</translation>
    </message>
    <message>
        <source>A new or empty folder</source>
        <translation>新文件夹或空文件夹</translation>
    </message>
    <message>
        <source>Also write which patient has which pseudonym</source>
        <translation>同时写出患者与假名的对照表</translation>
    </message>
    <message>
        <source>The model has no fold %1.</source>
        <translation>该模型没有第 %1 折。</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>请给出 %1 至 %2 之间的整数。</translation>
    </message>
    <message>
        <source>Write what one fold of a model makes of a cohort&apos;s samples as CSV</source>
        <translation>将模型某一折从队列样本中提取的特征写为 CSV</translation>
    </message>
    <message>
        <source>One or more cohorts (default: the model&apos;s own)</source>
        <translation>一个或多个队列（默认：模型自身的队列）</translation>
    </message>
    <message>
        <source>The fold, from 1</source>
        <translation>折的序号，从 1 开始</translation>
    </message>
    <message>
        <source>How the samples are mapped (default: tsne)</source>
        <translation>样本的映射方式（默认：tsne）</translation>
    </message>
    <message>
        <source>Also write the scores of the folds that never saw each patient</source>
        <translation>同时写出未见过该患者的各折对每位患者的评分</translation>
    </message>
    <message>
        <source>Write each patient&apos;s measures as CSV</source>
        <translation>将每位患者的指标写为 CSV</translation>
    </message>
    <message>
        <source>The daily backup failed. %1</source>
        <translation>每日备份失败。%1</translation>
    </message>
    <message>
        <source>Copy recordings into the database, all or none</source>
        <translation>将记录复制到数据库，全部成功才保存</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders</source>
        <translation>记录、队列表或文件夹</translation>
    </message>
    <message>
        <source>Whose recordings these are; a sheet names its own</source>
        <translation>这些记录所属的患者；队列表自带患者信息</translation>
    </message>
    <message>
        <source>Put them into this cohort, with the sheet&apos;s labels</source>
        <translation>将其连同队列表中的标签放入此队列</translation>
    </message>
    <message>
        <source>Of a folder&apos;s files, only those that fit, such as &apos;*_rest.set&apos;</source>
        <translation>只取文件夹中匹配的文件，如 &apos;*_rest.set&apos;</translation>
    </message>
    <message>
        <source>Where each file&apos;s patient stands: folder1, folder2, name, part1, part2 or path</source>
        <translation>各文件的患者编号所在位置：folder1、folder2、name、part1、part2 或 path</translation>
    </message>
    <message>
        <source>The same for its label, or a column of the sheet</source>
        <translation>标签所在位置，取值同上，或为队列表的某一列</translation>
    </message>
    <message>
        <source>A label for all, or a renaming such as &apos;*control*=control&apos;; can be repeated</source>
        <translation>统一的标签，或重命名规则，如 &apos;*control*=control&apos;；可重复使用</translation>
    </message>
    <message>
        <source>The day of the visit (default: as the file states, else today)</source>
        <translation>就诊日期（默认：文件中的日期，否则为今天）</translation>
    </message>
    <message>
        <source>How to read a sheet&apos;s dates such as 03/04/2021</source>
        <translation>如何解读队列表中 03/04/2021 之类的日期</translation>
    </message>
    <message>
        <source>The ear of every trace</source>
        <translation>每条波形的耳别</translation>
    </message>
    <message>
        <source>The level of every trace</source>
        <translation>每条波形的强度</translation>
    </message>
    <message>
        <source>The stimulus of every trace, such as click or 4kHz</source>
        <translation>每条波形的刺激声，如 click 或 4kHz</translation>
    </message>
    <message>
        <source>The real unit of values that are read as µV</source>
        <translation>按 µV 读入的数值的实际单位</translation>
    </message>
    <message>
        <source>Where the stimulus is on the file&apos;s time axis</source>
        <translation>刺激在文件时间轴上的位置</translation>
    </message>
    <message>
        <source>Store what can be read, and list the rest</source>
        <translation>保存可读取的部分，并列出其余部分</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Ear</source>
        <translation>耳别</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>刺激声</translation>
    </message>
    <message>
        <source>Rate (Hz)</source>
        <translation>采样率 (Hz)</translation>
    </message>
    <message>
        <source>Start (ms)</source>
        <translation>起点 (ms)</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点数</translation>
    </message>
    <message>
        <source>SD (µV)</source>
        <translation>标准差 (µV)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>No events.</source>
        <translation>没有事件。</translation>
    </message>
    <message>
        <source>Show what a recording holds, and store nothing</source>
        <translation>显示记录的内容，不作保存</translation>
    </message>
    <message>
        <source>An ABR or an EEG</source>
        <translation>一份 ABR 或 EEG</translation>
    </message>
    <message>
        <source>Aurium: tinnitus electrophysiology on the command line.</source>
        <translation>Aurium：命令行上的耳鸣电生理工具。</translation>
    </message>
    <message>
        <source>Every command takes --db FILE and --json. Exit status: 0 done, 1 refused or failed, 2 wrong usage.</source>
        <translation>每个命令都接受 --db FILE 和 --json。退出状态：0 完成，1 被拒绝或失败，2 用法错误。</translation>
    </message>
    <message>
        <source>The database, created when absent (default: %1)</source>
        <translation>数据库，不存在时自动创建（默认：%1）</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>输出一个 JSON 文档</translation>
    </message>
    <message>
        <source>Of messages and reports. JSON and CSV stay in English</source>
        <translation>消息和报告的语言。JSON 和 CSV 仍为英文</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>出现意外的参数 %1</translation>
    </message>
    <message>
        <source>%1. Add --help to see what the command takes.</source>
        <translation>%1。加上 --help 可查看该命令的用法。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>队列</translation>
    </message>
    <message>
        <source>Per recording</source>
        <translation>按记录</translation>
    </message>
    <message>
        <source>There are no models yet. Add one with train or model import.</source>
        <translation>尚无模型。请用 train 或 model import 添加。</translation>
    </message>
    <message>
        <source>List, show, check, export, import and delete saved models</source>
        <translation>列出、显示、检验、导出、导入和删除已保存的模型</translation>
    </message>
    <message>
        <source>List the saved models</source>
        <translation>列出已保存的模型</translation>
    </message>
    <message>
        <source>Print a model&apos;s card</source>
        <translation>输出模型卡</translation>
    </message>
    <message>
        <source>Measure a model on a labelled cohort, and put the result on its card</source>
        <translation>在有标签的队列上评估模型，并将结果写入模型卡</translation>
    </message>
    <message>
        <source>A cohort with the model&apos;s labels</source>
        <translation>带有该模型标签的队列</translation>
    </message>
    <message>
        <source>Write a model to a safetensors file</source>
        <translation>将模型写入 safetensors 文件</translation>
    </message>
    <message>
        <source>Add the model in a file</source>
        <translation>添加文件中的模型</translation>
    </message>
    <message>
        <source>A file from model export</source>
        <translation>由 model export 生成的文件</translation>
    </message>
    <message>
        <source>The name to save it under (default: its own)</source>
        <translation>保存时使用的名称（默认：原名称）</translation>
    </message>
    <message>
        <source>Delete a model; the results that it gave are kept</source>
        <translation>删除模型；它给出的结果会保留</translation>
    </message>
    <message>
        <source>Deleted %1.</source>
        <translation>已删除%1。</translation>
    </message>
    <message>
        <source>%1 µV² at %2 Hz</source>
        <translation>%1 µV²，位于 %2 Hz</translation>
    </message>
    <message>
        <source>not measured: it needs the time from −400 to −100 ms</source>
        <translation>未测量：需要 −400 至 −100 ms 的时段</translation>
    </message>
    <message>
        <source>%1: none of its usual channels was recorded, so all are used.</source>
        <translation>%1：其常用通道均未记录，因此使用全部通道。</translation>
    </message>
    <message>
        <source>Where the P300 is looked for</source>
        <translation>P300 的搜索范围</translation>
    </message>
    <message>
        <source>Where the MMN is looked for</source>
        <translation>MMN 的搜索范围</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, outside the P300&apos;s window.</source>
        <translation>试次范围为 %1 至 %2 ms，在 P300 的时间窗之外。</translation>
    </message>
    <message>
        <source>Choose another with --window.</source>
        <translation>请用 --window 另选时间窗。</translation>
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
        <translation>计算 Oddball EEG 功率的时频分布</translation>
    </message>
    <message>
        <source>Write every channel&apos;s total power, in µV², as CSV</source>
        <translation>将每个通道的总功率（µV²）写为 CSV</translation>
    </message>
    <message>
        <source>This is the recording itself.</source>
        <translation>这是记录文件本身。</translation>
    </message>
    <message>
        <source>Choose another file name.</source>
        <translation>请选择其他文件名。</translation>
    </message>
    <message>
        <source>Pre-stimulus alpha</source>
        <translation>刺激前 α 活动</translation>
    </message>
    <message>
        <source>Evoked theta</source>
        <translation>诱发 θ 活动</translation>
    </message>
    <message>
        <source>Sample rate of a table that has no times</source>
        <translation>不含时间的表格所用的采样率</translation>
    </message>
    <message>
        <source>The one sheet of a workbook to read</source>
        <translation>工作簿中要读取的工作表</translation>
    </message>
    <message>
        <source>Of a table that is not Unicode: %1</source>
        <translation>非 Unicode 表格的编码：%1</translation>
    </message>
    <message>
        <source>%1 sets nothing.</source>
        <translation>%1未设置任何内容。</translation>
    </message>
    <message>
        <source>Write --set KEY=VALUE.</source>
        <translation>请写成 --set KEY=VALUE。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未作任何更改。</translation>
    </message>
    <message>
        <source>This cannot be undone; add --yes to go on.</source>
        <translation>此操作无法撤销；加上 --yes 以继续。</translation>
    </message>
    <message>
        <source>All of %1 would move to %2.</source>
        <translation>%1的全部内容将移至%2。</translation>
    </message>
    <message>
        <source>Merged %1 into %2.</source>
        <translation>已将%1合并到%2。</translation>
    </message>
    <message>
        <source>Erase a patient, or merge two records of one person</source>
        <translation>彻底删除患者，或合并同一人的两份档案</translation>
    </message>
    <message>
        <source>Do it; without this, only say what would happen</source>
        <translation>执行操作；不加此项则只说明将发生什么</translation>
    </message>
    <message>
        <source>Erase a patient, and say which models and backups still hold their data</source>
        <translation>彻底删除患者，并说明哪些模型和备份仍含其数据</translation>
    </message>
    <message>
        <source>Move everything to another record of the same person</source>
        <translation>将全部内容移至同一人的另一份档案</translation>
    </message>
    <message>
        <source>The id that stays</source>
        <translation>要保留的编号</translation>
    </message>
    <message>
        <source>List the patients</source>
        <translation>列出患者</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>患者</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>There are no patients yet. Add some with import.</source>
        <translation>尚无患者。请用 import 添加。</translation>
    </message>
    <message>
        <source>Write a visit&apos;s waves, newest results and conclusion as a PDF</source>
        <translation>将一次就诊的波形、最新结果和结论写为 PDF</translation>
    </message>
    <message>
        <source>The clinic&apos;s name (default: as set in the window)</source>
        <translation>机构名称（默认：窗口中的设置）</translation>
    </message>
    <message>
        <source>The paper size (default: as set in the window, else A4)</source>
        <translation>纸张大小（默认：窗口中的设置，否则为 A4）</translation>
    </message>
    <message>
        <source>The folder for the recordings and cohort.csv</source>
        <translation>存放记录和 cohort.csv 的文件夹</translation>
    </message>
    <message>
        <source>How many in all, half with each label (default: %1)</source>
        <translation>总人数，两个标签各占一半（默认：%1）</translation>
    </message>
    <message numerus="yes">
        <source>Simulated %n patient(s). Their sheet is %1.</source>
        <translation>
            <numerusform>已模拟 %n 位患者。其队列表为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (default: %2)</source>
        <translation>%1（默认：%2）</translation>
    </message>
    <message>
        <source>Write a simulated cohort, labelled tinnitus or control</source>
        <translation>写出模拟队列，标签为 tinnitus 或 control</translation>
    </message>
    <message>
        <source>Click ABR of both ears</source>
        <translation>双耳短声 ABR</translation>
    </message>
    <message>
        <source>The device: a has 10 ms at 50 kHz, b has 8 ms in 131 points</source>
        <translation>设备：a 为 10 ms、50 kHz，b 为 8 ms、131 个点</translation>
    </message>
    <message>
        <source>Oddball EEG: 30 channels and an EOG at 1000 Hz</source>
        <translation>Oddball EEG：30 个通道加一个 EOG，1000 Hz</translation>
    </message>
    <message>
        <source>How many, a fifth of them targets</source>
        <translation>数量，其中五分之一为靶刺激</translation>
    </message>
    <message>
        <source>Resting EEG: 62 channels at 500 Hz</source>
        <translation>静息态 EEG：62 个通道，500 Hz</translation>
    </message>
    <message>
        <source>How long</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Every cell has failed.</source>
        <translation>所有单元均已失败。</translation>
    </message>
    <message>
        <source>Wrote study.pdf and study.csv to %1.</source>
        <translation>已将 study.pdf 和 study.csv 写入 %1。</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Gather its cells with --gather.</source>
        <translation>Slurm 已接收作业 %1。请用 --gather 汇总其单元。</translation>
    </message>
    <message>
        <source>All cells are finished.</source>
        <translation>所有单元均已完成。</translation>
    </message>
    <message>
        <source>study takes either a file or a preset.</source>
        <translation>study 只接受文件或预设中的一种。</translation>
    </message>
    <message>
        <source>Give FILE, or --preset and --cohort.</source>
        <translation>请指定 FILE，或 --preset 和 --cohort。</translation>
    </message>
    <message>
        <source>Compute one task of a study&apos;s job array; its script calls this</source>
        <translation>计算研究作业数组中的一个任务；由其脚本调用</translation>
    </message>
    <message>
        <source>The plan that study has written</source>
        <translation>study 写出的计划</translation>
    </message>
    <message>
        <source>Its number, from 0</source>
        <translation>任务序号，从 0 开始</translation>
    </message>
    <message>
        <source>Run a grid of models and settings, here or on a Slurm cluster</source>
        <translation>在本机或 Slurm 集群上运行模型与设置的网格</translation>
    </message>
    <message>
        <source>A study file</source>
        <translation>一个研究文件</translation>
    </message>
    <message>
        <source>The folder for its cells, tables and PDF</source>
        <translation>存放其单元、表格和 PDF 的文件夹</translation>
    </message>
    <message>
        <source>A paper&apos;s study, in place of a file</source>
        <translation>某篇论文的研究，代替文件</translation>
    </message>
    <message>
        <source>The preset&apos;s cohort</source>
        <translation>预设所用的队列</translation>
    </message>
    <message>
        <source>The preset&apos;s test cohort</source>
        <translation>预设所用的测试队列</translation>
    </message>
    <message>
        <source>The preset&apos;s positive label</source>
        <translation>预设所用的阳性标签</translation>
    </message>
    <message>
        <source>Change a setting of the preset</source>
        <translation>更改预设的一项设置</translation>
    </message>
    <message>
        <source>Submit the open cells as a job array</source>
        <translation>将未完成的单元提交为作业数组</translation>
    </message>
    <message>
        <source>Only write that array&apos;s script and data</source>
        <translation>只写出该作业数组的脚本和数据</translation>
    </message>
    <message>
        <source>Compute nothing, and make the tables of what is finished</source>
        <translation>不作计算，只为已完成的部分生成表格</translation>
    </message>
    <message>
        <source>Group cells into at most so many tasks (default: %1)</source>
        <translation>将单元分组后的任务数上限（默认：%1）</translation>
    </message>
    <message>
        <source>Pass on an option, as in --sbatch=--time=2:00:00</source>
        <translation>传递一个选项，如 --sbatch=--time=2:00:00</translation>
    </message>
    <message>
        <source>%1, threshold: %2</source>
        <translation>%1，阈值：%2</translation>
    </message>
    <message>
        <source>waves takes either files or a patient.</source>
        <translation>waves 只接受文件或患者中的一种。</translation>
    </message>
    <message>
        <source>Give FILE..., or --patient ID.</source>
        <translation>请指定 FILE...，或 --patient ID。</translation>
    </message>
    <message>
        <source>The visit of %1 has no ABR.</source>
        <translation>%1的就诊没有 ABR。</translation>
    </message>
    <message>
        <source>Name another with --visit.</source>
        <translation>请用 --visit 指定另一次就诊。</translation>
    </message>
    <message>
        <source>This is an EEG, and waves reads ABR.</source>
        <translation>这是 EEG，而 waves 读取的是 ABR。</translation>
    </message>
    <message>
        <source>Use erp or tfr.</source>
        <translation>请使用 erp 或 tfr。</translation>
    </message>
    <message>
        <source>Mark the waves of one patient&apos;s ABR and propose thresholds</source>
        <translation>标记一位患者 ABR 的各波并给出建议阈值</translation>
    </message>
    <message>
        <source>ABR files of one patient</source>
        <translation>一位患者的 ABR 文件</translation>
    </message>
    <message>
        <source>A stored patient, with the edits, in place of files</source>
        <translation>已保存的患者（含编辑内容），代替文件</translation>
    </message>
    <message>
        <source>Write all ABR measures of a cohort as one CSV</source>
        <translation>将队列的全部 ABR 指标写为一个 CSV</translation>
    </message>
    <message>
        <source>A cohort with ABR</source>
        <translation>含 ABR 的队列</translation>
    </message>
    <message>
        <source>Aurium: a workstation for tinnitus electrophysiology.</source>
        <translation>Aurium：耳鸣电生理工作站。</translation>
    </message>
    <message>
        <source>Recordings, cohort sheets or folders to preview for import</source>
        <translation>要预览并导入的记录、队列表或文件夹</translation>
    </message>
    <message>
        <source>they are for people, and this is a laboratory recording</source>
        <translation>它适用于人，而这是实验室记录</translation>
    </message>
    <message>
        <source>they are for the stimulus %1</source>
        <translation>它适用于刺激声 %1</translation>
    </message>
    <message>
        <source>they are in dB %1, and the recording is in dB %2</source>
        <translation>它以 dB %1 为单位，而记录以 dB %2 为单位</translation>
    </message>
    <message>
        <source>they hold from the age of %1</source>
        <translation>它适用于 %1 岁及以上</translation>
    </message>
    <message>
        <source>Example: adult clicks</source>
        <translation>示例：成人短声</translation>
    </message>
    <message>
        <source>14 young women, after Hood, Clinical Applications of the Auditory Brainstem Response, table 2-3. An example, to be replaced by the clinic&apos;s own</source>
        <translation>14 名年轻女性，据 Hood《Clinical Applications of the Auditory Brainstem Response》表 2-3。仅为示例，应替换为本机构的正常值</translation>
    </message>
    <message>
        <source>Level reference</source>
        <translation>强度基准</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>明确</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>无法判定</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>未引出</translation>
    </message>
    <message>
        <source>The norms %1 are not applied: %2.</source>
        <translation>未应用正常值表%1：%2。</translation>
    </message>
    <message>
        <source>↑↓ Outside the norms %1 (%2).</source>
        <translation>↑↓ 超出正常值表%1的范围（%2）。</translation>
    </message>
    <message>
        <source>no source given</source>
        <translation>未注明来源</translation>
    </message>
    <message>
        <source>The stimulus is not stated, and was assumed to be %1.</source>
        <translation>未注明刺激声，已假定为 %1。</translation>
    </message>
    <message>
        <source>The levels were assumed to be in dB %1.</source>
        <translation>已假定强度单位为 dB %1。</translation>
    </message>
    <message>
        <source>Traces that are copies of each other count as one run.</source>
        <translation>互为副本的波形计为一轮。</translation>
    </message>
    <message>
        <source>Some traces end before 10 ms, so a late wave V may be cut off.</source>
        <translation>部分波形在 10 ms 之前结束，较晚的 V 波可能被截断。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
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
        <translation>噪声</translation>
    </message>
    <message>
        <source>nV</source>
        <translation>nV</translation>
    </message>
    <message>
        <source>Stimulus not stated</source>
        <translation>刺激声未注明</translation>
    </message>
    <message>
        <source>dB %1</source>
        <translation>dB %1</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>无反应</translation>
    </message>
    <message>
        <source>Not determined</source>
        <translation>未确定</translation>
    </message>
    <message>
        <source>%1 or lower</source>
        <translation>%1 或更低</translation>
    </message>
    <message>
        <source>Level
dB</source>
        <translation>强度
dB</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>反应</translation>
    </message>
    <message>
        <source>* Edited. Δ Less the other ear.</source>
        <translation>* 已编辑。Δ 减去对侧耳的差值。</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Runs per level %1</source>
        <translation>每强度轮数 %1</translation>
    </message>
    <message>
        <source>Sweeps %1</source>
        <translation>叠加次数 %1</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use fewer recordings.</source>
        <translation>内存不足。请关闭其他程序，或减少记录数量。</translation>
    </message>
    <message>
        <source>Aurium met an unexpected fault: %1</source>
        <translation>Aurium 遇到意外故障：%1</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>这是文件夹或设备，不是文件。</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>请选择一个文件。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB for its kind.</source>
        <translation>文件超过此类文件 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>Check that it is the right file, or split it.</source>
        <translation>请确认文件无误，或将其拆分。</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>无法读取文件（%1）。</translation>
    </message>
    <message>
        <source>Check that it is still there, and that you have permission to open it.</source>
        <translation>请确认文件仍然存在，且您有权打开它。</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>无法写入文件（%1）。</translation>
    </message>
    <message>
        <source>Choose a folder that exists, has space and that you may write to.</source>
        <translation>请选择一个已存在、空间充足且您有写入权限的文件夹。</translation>
    </message>
    <message>
        <source>The folder cannot be created.</source>
        <translation>无法创建文件夹。</translation>
    </message>
    <message>
        <source>Choose a place that you may write to.</source>
        <translation>请选择您有写入权限的位置。</translation>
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
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>约剩 %1 秒</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>约剩 %1 分钟</translation>
    </message>
    <message>
        <source>%1 cannot be used as a name or an id.</source>
        <translation>%1不能用作名称或编号。</translation>
    </message>
    <message>
        <source>Use from 1 to %1 ordinary characters.</source>
        <translation>请使用 1 至 %1 个普通字符。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>The file ends early, and a MATLAB file cannot be read in part.</source>
        <translation>文件提前结束，而 MATLAB 文件无法部分读取。</translation>
    </message>
    <message>
        <source>Copy or export the recording again.</source>
        <translation>请重新复制或导出该记录。</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB.</source>
        <translation>请在 EEGLAB 中重新保存该数据集。</translation>
    </message>
    <message>
        <source>Channels with no name (%1) were numbered.</source>
        <translation>没有名称的通道（%1）已按序编号。</translation>
    </message>
    <message>
        <source>Its data file %1 is not in the same folder.</source>
        <translation>其数据文件%1不在同一文件夹中。</translation>
    </message>
    <message>
        <source>Keep the .set and .fdt files together.</source>
        <translation>请将 .set 和 .fdt 文件放在一起。</translation>
    </message>
    <message>
        <source>The GDF header is damaged.</source>
        <translation>GDF 文件头已损坏。</translation>
    </message>
    <message>
        <source>%1 has no steady rate, and was left out.</source>
        <translation>%1没有恒定的采样率，已排除。</translation>
    </message>
    <message>
        <source>GDF keeps its events at the end of the file, so they are lost.</source>
        <translation>GDF 的事件保存在文件末尾，因此已丢失。</translation>
    </message>
    <message>
        <source>Kept %1 of %2 epochs.</source>
        <translation>已保留 %1/%2 个分段。</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets.</source>
        <translation>已保留 %1/%2 个靶刺激。</translation>
    </message>
    <message>
        <source>Kept %1 of %2 targets and %3 of %4 standards.</source>
        <translation>已保留 %1/%2 个靶刺激和 %3/%4 个标准刺激。</translation>
    </message>
    <message>
        <source>Autoreject needs at least %1 trials, and %2 channels with 10-10 names.</source>
        <translation>Autoreject 至少需要 %1 个试次，以及 %2 个按 10-10 系统命名的通道。</translation>
    </message>
    <message>
        <source>Choose another cleaning.</source>
        <translation>请选择其他去伪迹方法。</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>信号平直</translation>
    </message>
    <message>
        <source>noisy</source>
        <translation>噪声过大</translation>
    </message>
    <message>
        <source>unlike all others</source>
        <translation>与其他通道均不相似</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>%1 至 %2 Hz</translation>
    </message>
    <message>
        <source>above %1 Hz</source>
        <translation>%1 Hz 以上</translation>
    </message>
    <message>
        <source>unfiltered</source>
        <translation>未经滤波</translation>
    </message>
    <message>
        <source>Give two rising numbers, such as 1-30.</source>
        <translation>请给出两个递增的数，如 1-30。</translation>
    </message>
    <message>
        <source>Delta</source>
        <translation>δ 频段</translation>
    </message>
    <message>
        <source>Theta</source>
        <translation>θ 频段</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>α 频段</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>β 频段</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>γ 频段</translation>
    </message>
    <message>
        <source>Let it start at 0, or at %1 Hz or more.</source>
        <translation>起点应为 0，或不低于 %1 Hz。</translation>
    </message>
    <message>
        <source>The low-pass is not above the high-pass.</source>
        <translation>低通频率未高于高通频率。</translation>
    </message>
    <message>
        <source>Leave a band between them.</source>
        <translation>请在两者之间留出通带。</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>请给出 %1 至 %2 之间的数。</translation>
    </message>
    <message>
        <source>ERPs %1, maps %2</source>
        <translation>ERP %1，时频图 %2</translation>
    </message>
    <message>
        <source>Spectra %1</source>
        <translation>频谱 %1</translation>
    </message>
    <message>
        <source>notch at %1 Hz</source>
        <translation>陷波 %1 Hz</translation>
    </message>
    <message>
        <source>resampled to %1 Hz</source>
        <translation>已重采样至 %1 Hz</translation>
    </message>
    <message>
        <source>average</source>
        <translation>全脑平均</translation>
    </message>
    <message>
        <source>reference: %1</source>
        <translation>参考：%1</translation>
    </message>
    <message>
        <source>as recorded</source>
        <translation>同记录时</translation>
    </message>
    <message>
        <source>cleaning: %1</source>
        <translation>去伪迹：%1</translation>
    </message>
    <message>
        <source>Usual for the task</source>
        <translation>该任务的常用方法</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>ICA and limits</source>
        <translation>ICA 加限值</translation>
    </message>
    <message>
        <source>Autoreject</source>
        <translation>Autoreject</translation>
    </message>
    <message>
        <source>At %1 Hz the signal holds nothing above %2 Hz.</source>
        <translation>采样率为 %1 Hz 时，信号不含 %2 Hz 以上的成分。</translation>
    </message>
    <message>
        <source>Choose a lower band or a higher rate.</source>
        <translation>请选择更低的频段或更高的采样率。</translation>
    </message>
    <message>
        <source>There is no EEG channel that every recording has.</source>
        <translation>没有各记录共有的 EEG 通道。</translation>
    </message>
    <message>
        <source>Check the channels&apos; names and kinds, or analyse the recordings one by one.</source>
        <translation>请检查通道的名称和类型，或逐份分析记录。</translation>
    </message>
    <message>
        <source>The recordings differ in their channels; the %1 that all have are used.</source>
        <translation>各记录的通道不同；使用共有的 %1 个通道。</translation>
    </message>
    <message>
        <source>The recordings differ in their rate, and are resampled to %1 Hz.</source>
        <translation>各记录的采样率不同，已重采样至 %1 Hz。</translation>
    </message>
    <message>
        <source>A trial would have fewer than %1 samples.</source>
        <translation>每个试次将少于 %1 个采样点。</translation>
    </message>
    <message>
        <source>Check the recording&apos;s rate and the length of its segments.</source>
        <translation>请检查记录的采样率及其片段长度。</translation>
    </message>
    <message>
        <source>The trials end %1 ms after the stimulus, and no peak is looked for beyond that.</source>
        <translation>试次在刺激后 %1 ms 结束，此后不再搜索波峰。</translation>
    </message>
    <message>
        <source>Centro-parietal</source>
        <translation>中央顶区</translation>
    </message>
    <message>
        <source>Fronto-central</source>
        <translation>额中央区</translation>
    </message>
    <message>
        <source>Parietal</source>
        <translation>顶区</translation>
    </message>
    <message>
        <source>Occipital</source>
        <translation>枕区</translation>
    </message>
    <message>
        <source>Left temporal</source>
        <translation>左颞区</translation>
    </message>
    <message>
        <source>Right temporal</source>
        <translation>右颞区</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>全部通道</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n 个通道</numerusform>
        </translation>
    </message>
    <message>
        <source>µV²</source>
        <translation>µV²</translation>
    </message>
    <message>
        <source>%1 Hz at %2</source>
        <translation>%1 Hz，位于 %2</translation>
    </message>
    <message>
        <source>%1 power</source>
        <translation>%1功率</translation>
    </message>
    <message>
        <source>%1 to %2 Hz, all channels</source>
        <translation>%1 至 %2 Hz，全部通道</translation>
    </message>
    <message>
        <source>There is no EEG channel %1.</source>
        <translation>没有 EEG 通道%1。</translation>
    </message>
    <message>
        <source>The channels are: %1.</source>
        <translation>现有通道：%1。</translation>
    </message>
    <message>
        <source>targets</source>
        <translation>各靶刺激</translation>
    </message>
    <message>
        <source>standards</source>
        <translation>各标准刺激</translation>
    </message>
    <message>
        <source>stimuli</source>
        <translation>各刺激</translation>
    </message>
    <message>
        <source>plain epochs</source>
        <translation>普通分段</translation>
    </message>
    <message>
        <source>events %1</source>
        <translation>事件 %1</translation>
    </message>
    <message>
        <source>ICA was skipped: it needs %1 good channels and some seconds of signal.</source>
        <translation>已跳过 ICA：它需要 %1 个良好通道和数秒的信号。</translation>
    </message>
    <message>
        <source>ICA removed %1 of %2 components.</source>
        <translation>ICA 已去除 %1/%2 个成分。</translation>
    </message>
    <message>
        <source>%1 is %2, and was repaired from the other channels.</source>
        <translation>通道 %1 %2，已用其他通道修复。</translation>
    </message>
    <message>
        <source>%1 is %2, and cannot be repaired for want of positions.</source>
        <translation>通道 %1 %2，因缺少电极位置而无法修复。</translation>
    </message>
    <message>
        <source>The reference %1 is not among the EEG channels.</source>
        <translation>参考电极%1不在 EEG 通道之中。</translation>
    </message>
    <message>
        <source>Choose average, or from: %1.</source>
        <translation>请选择 average，或从以下通道中选择：%1。</translation>
    </message>
    <message>
        <source>The limits of ±%1 µV and %2 µV/ms drop most trials. Check the unit, or clean with autoreject, which fits its limits to the recording.</source>
        <translation>±%1 µV 和 %2 µV/ms 的限值剔除了大多数试次。请检查单位，或改用 autoreject 去伪迹，它会根据记录调整限值。</translation>
    </message>
    <message>
        <source>Autoreject chose limits of %1 to %2 µV, κ = %3 and ρ = %4.</source>
        <translation>Autoreject 选定的限值为 %1 至 %2 µV，κ = %3，ρ = %4。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>靶刺激</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准刺激</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Epoch</translation>
    </message>
    <message>
        <source>%1 µV at %2</source>
        <translation>%1 µV，通道 %2</translation>
    </message>
    <message>
        <source>%1 µV/ms at %2</source>
        <translation>%1 µV/ms，通道 %2</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s) over the limit, most of all %1</source>
        <translation>
            <numerusform>%n 个通道超限，最严重的是 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>已保留</translation>
    </message>
    <message numerus="yes">
        <source>Kept, with %n channel(s) repaired</source>
        <translation>
            <numerusform>已保留，修复了 %n 个通道</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has no times.</source>
        <translation>表格不含时间。</translation>
    </message>
    <message>
        <source>Add a column titled time_ms, or give the sample rate (--rate).</source>
        <translation>请添加标题为 time_ms 的列，或指定采样率（--rate）。</translation>
    </message>
    <message>
        <source>The table has no times. It was read at %1 Hz, starting at the stimulus.</source>
        <translation>表格不含时间。已按 %1 Hz 读取，并以刺激时刻为起点。</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>波形 %1</translation>
    </message>
    <message>
        <source>A table needs a time column and a column per trace, with %1 samples or more. A sheet needs the columns patient and file.</source>
        <translation>表格需要一个时间列，每条波形各占一列，且至少有 %1 个采样点。队列表需要 patient 和 file 两列。</translation>
    </message>
    <message>
        <source>Row %1 holds no numbers, and was left out.</source>
        <translation>第 %1 行不含数值，已排除。</translation>
    </message>
    <message>
        <source>Column %1, %2, holds no trace, and was left out.</source>
        <translation>第 %1 列（%2）不含波形，已排除。</translation>
    </message>
    <message>
        <source>The row has more cells than there are titles.</source>
        <translation>该行的单元格多于列标题。</translation>
    </message>
    <message>
        <source>Remove the extra cell. With decimal commas, separate the cells by semicolons.</source>
        <translation>请删除多余的单元格。若以逗号作小数点，请用分号分隔单元格。</translation>
    </message>
    <message>
        <source>%1 is no unit of voltage.</source>
        <translation>%1不是电压单位。</translation>
    </message>
    <message>
        <source>Use V, mV, µV or nV.</source>
        <translation>请使用 V、mV、µV 或 nV。</translation>
    </message>
    <message>
        <source>click</source>
        <translation>短声</translation>
    </message>
    <message>
        <source>%1 kHz tone</source>
        <translation>%1 kHz 短纯音</translation>
    </message>
    <message>
        <source>This BIDS folder holds no EEG.</source>
        <translation>此 BIDS 文件夹不含 EEG。</translation>
    </message>
    <message>
        <source>Check that its recordings were downloaded, and are named like %1.</source>
        <translation>请确认其中的记录已下载，且命名形如 %1。</translation>
    </message>
    <message>
        <source>Sessions with no date may end up in one visit.</source>
        <translation>没有日期的会话可能被归入同一次就诊。</translation>
    </message>
    <message>
        <source>Some subjects are not listed, and so have no label.</source>
        <translation>部分受试者未列出，因此没有标签。</translation>
    </message>
    <message>
        <source>Export the records from BioSigRZ again.</source>
        <translation>请从 BioSigRZ 重新导出记录。</translation>
    </message>
    <message>
        <source>The column %1 is missing.</source>
        <translation>缺少%1列。</translation>
    </message>
    <message>
        <source>Row %1 ends after %2 of %3 samples, and was read as far as it goes.</source>
        <translation>第 %1 行只有 %2/%3 个采样点，已读取现有部分。</translation>
    </message>
    <message>
        <source>Keep the .vhdr, .vmrk and .eeg files together.</source>
        <translation>请将 .vhdr、.vmrk 和 .eeg 文件放在一起。</translation>
    </message>
    <message>
        <source>The header does not state %1.</source>
        <translation>文件头未注明 %1。</translation>
    </message>
    <message>
        <source>%1 is %2, which cannot be read.</source>
        <translation>%1 的值为 %2，无法读取。</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>请重新导出该记录。</translation>
    </message>
    <message>
        <source>There is no marker file, or it is empty, and so there are no events.</source>
        <translation>标记文件不存在或为空，因此没有事件。</translation>
    </message>
    <message>
        <source>Intervals that the file marks as bad are analysed like the rest.</source>
        <translation>文件中标为不良的区间将与其余部分一样参与分析。</translation>
    </message>
    <message>
        <source>The data is stored channel by channel, and ends before the last channel.</source>
        <translation>数据按通道依次存储，但在最后一个通道之前就已结束。</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1不是数值。</translation>
    </message>
    <message>
        <source>There are %1 numbers for %2 channels.</source>
        <translation>有 %1 个数值，而通道有 %2 个。</translation>
    </message>
    <message>
        <source>The file that the header names is not in its folder, so %1 was read.</source>
        <translation>文件头指定的文件不在其文件夹中，因此读取了%1。</translation>
    </message>
    <message>
        <source>The header names %1, which was read, though %2 lies beside it.</source>
        <translation>已读取文件头指定的%1，但同一位置还有%2。</translation>
    </message>
    <message>
        <source>Two columns stand for %1.</source>
        <translation>有两列都表示%1。</translation>
    </message>
    <message>
        <source>Rename or remove one of them.</source>
        <translation>请重命名或删除其中一列。</translation>
    </message>
    <message>
        <source>A cohort sheet has from 1 to %L1 rows below its titles.</source>
        <translation>队列表的标题之下应有 1 至 %L1 行。</translation>
    </message>
    <message>
        <source>Give it a row per recording, or split it.</source>
        <translation>请为每份记录填写一行，或将表拆分。</translation>
    </message>
    <message>
        <source>The column %1 is empty.</source>
        <translation>%1列为空。</translation>
    </message>
    <message>
        <source>%1 does not fit the column %2.</source>
        <translation>%1不符合%2列的要求。</translation>
    </message>
    <message>
        <source>Use at most %1 ordinary characters.</source>
        <translation>最多可使用 %1 个普通字符。</translation>
    </message>
    <message>
        <source>The date %1 can be read in two ways.</source>
        <translation>日期%1有两种读法。</translation>
    </message>
    <message>
        <source>Say whether the day or the month comes first (--dates day-first or month-first).</source>
        <translation>请说明日在前还是月在前（--dates day-first 或 month-first）。</translation>
    </message>
    <message>
        <source>Write dates like 2024-01-31.</source>
        <translation>请按 2024-01-31 的格式填写日期。</translation>
    </message>
    <message>
        <source>Give the patient&apos;s id.</source>
        <translation>请填写患者编号。</translation>
    </message>
    <message>
        <source>Use female, male or other, or leave it empty.</source>
        <translation>请填写 female、male 或 other，或留空。</translation>
    </message>
    <message>
        <source>Use active, passive or rest, or leave it empty.</source>
        <translation>请填写 active、passive 或 rest，或留空。</translation>
    </message>
    <message>
        <source>Name the recording&apos;s file, relative to the sheet.</source>
        <translation>请填写记录文件相对于队列表的路径。</translation>
    </message>
    <message>
        <source>Use left, right or both, or leave it empty.</source>
        <translation>请填写 left、right 或 both，或留空。</translation>
    </message>
    <message>
        <source>Give the level in dB.</source>
        <translation>请以 dB 为单位填写强度。</translation>
    </message>
    <message>
        <source>Give the age in years.</source>
        <translation>请以岁为单位填写年龄。</translation>
    </message>
    <message>
        <source>The program that reads it, %1, cannot be started.</source>
        <translation>无法启动用于读取它的程序 %1。</translation>
    </message>
    <message>
        <source>Install Aurium again.</source>
        <translation>请重新安装 Aurium。</translation>
    </message>
    <message>
        <source>The file is damaged: the library that reads its format failed on it.</source>
        <translation>文件已损坏：读取该格式的程序库处理失败。</translation>
    </message>
    <message>
        <source>The header has no number for %1.</source>
        <translation>文件头缺少%1的数值。</translation>
    </message>
    <message>
        <source>Copy the file from the recording system again.</source>
        <translation>请从记录系统重新复制该文件。</translation>
    </message>
    <message>
        <source>There is no data below the settings.</source>
        <translation>设置部分之后没有数据。</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are taken as the response, as the system&apos;s own programs do.</source>
        <translation>与该系统自带程序一致，只取前 %1 行（共 %2 行）作为反应。</translation>
    </message>
    <message>
        <source>Export the session from Eclipse again.</source>
        <translation>请从 Eclipse 重新导出该会话。</translation>
    </message>
    <message>
        <source>%1 is missing or not a number.</source>
        <translation>%1 缺失或不是数值。</translation>
    </message>
    <message>
        <source>The waveform lacks two buffers of one length, IPSI_A_Raw and IPSI_B_Raw.</source>
        <translation>波形缺少两个等长的缓冲区 IPSI_A_Raw 和 IPSI_B_Raw。</translation>
    </message>
    <message>
        <source>One buffer of %1 is empty, so the other is taken alone.</source>
        <translation>%1的一个缓冲区为空，因此只使用另一个。</translation>
    </message>
    <message>
        <source>It defines a document type, which no export does.</source>
        <translation>它定义了文档类型，而导出文件不会这样做。</translation>
    </message>
    <message>
        <source>The file ends early. The waveforms before that were read.</source>
        <translation>文件提前结束。此前的波形已读取。</translation>
    </message>
    <message>
        <source>The XML is damaged: %1</source>
        <translation>XML 已损坏：%1</translation>
    </message>
    <message>
        <source>The file holds no waveform.</source>
        <translation>文件不含波形。</translation>
    </message>
    <message>
        <source>The Eclipse format is read by its vendor&apos;s description, and has not been tried on a real export. Compare the amplitudes and latencies with the device&apos;s.</source>
        <translation>Eclipse 格式按厂商的说明读取，尚未用真实的导出文件验证。请将波幅和潜伏期与设备上的数值核对。</translation>
    </message>
    <message>
        <source>Its channels differ too much in their rates.</source>
        <translation>其各通道的采样率相差过大。</translation>
    </message>
    <message>
        <source>Export the EEG channels alone.</source>
        <translation>请只导出 EEG 通道。</translation>
    </message>
    <message>
        <source>The header does not give the length, which was taken from the file&apos;s size.</source>
        <translation>文件头未给出长度，已根据文件大小推算。</translation>
    </message>
    <message>
        <source>The file goes on after the end that its header gives. The rest was not read.</source>
        <translation>文件在文件头给出的终点之后仍有内容。其余部分未读取。</translation>
    </message>
    <message>
        <source>%1 holds a waveform and not codes, so no events were taken from it.</source>
        <translation>%1含有的是波形而非事件码，因此未从中提取事件。</translation>
    </message>
    <message>
        <source>Trigger bits that are high throughout (%1) were taken out of the codes.</source>
        <translation>始终为高电平的触发位（%1）已从事件码中去除。</translation>
    </message>
    <message>
        <source>The file ends within its header.</source>
        <translation>文件在文件头内就已结束。</translation>
    </message>
    <message>
        <source>The header is damaged: it gives %1 as %2.</source>
        <translation>文件头已损坏：其中%1的值为%2。</translation>
    </message>
    <message>
        <source>The header holds no valid date of recording.</source>
        <translation>文件头不含有效的记录日期。</translation>
    </message>
    <message>
        <source>a channel&apos;s range</source>
        <translation>通道量程</translation>
    </message>
    <message>
        <source>the samples in a record</source>
        <translation>数据块的采样点数</translation>
    </message>
    <message>
        <source>%1 has an empty range, so its voltage is unknown.</source>
        <translation>%1的量程为空，因此电压未知。</translation>
    </message>
    <message>
        <source>the number of records</source>
        <translation>数据块数量</translation>
    </message>
    <message>
        <source>a record&apos;s length</source>
        <translation>数据块长度</translation>
    </message>
    <message>
        <source>the number of channels</source>
        <translation>通道数量</translation>
    </message>
    <message>
        <source>It claims %1 channels; the limit is from 1 to %L2.</source>
        <translation>文件声明有 %1 个通道；允许的范围为 1 至 %L2。</translation>
    </message>
    <message>
        <source>Export the recording again, with the channels that you need.</source>
        <translation>请只选所需通道，重新导出该记录。</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an EEG has between 10 Hz and 100 kHz.</source>
        <translation>算得的采样率为 %1 Hz，但 EEG 的采样率应在 10 Hz 至 100 kHz 之间。</translation>
    </message>
    <message>
        <source>It holds no signal.</source>
        <translation>其中不含信号。</translation>
    </message>
    <message>
        <source>It is longer than the limit of %1 hours.</source>
        <translation>其时长超过 %1 小时的上限。</translation>
    </message>
    <message>
        <source>Export it in parts.</source>
        <translation>请分段导出。</translation>
    </message>
    <message>
        <source>%1 was resampled from %2 to %3 Hz.</source>
        <translation>%1已从 %2 Hz 重采样至 %3 Hz。</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 samples, and was read as far as it goes.</source>
        <translation>数据只有 %1/%2 个采样点，已读取现有部分。</translation>
    </message>
    <message numerus="yes">
        <source>The recording has %n gap(s). No filter or trial reaches across one.</source>
        <translation>
            <numerusform>记录有 %n 处中断。滤波和试次均不会跨越中断处。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n marker(s) outside the signal.</source>
        <translation>
            <numerusform>已排除：%n 个位于信号之外的标记。</numerusform>
        </translation>
    </message>
    <message>
        <source>No channel was recognised as EEG.</source>
        <translation>没有通道被识别为 EEG。</translation>
    </message>
    <message>
        <source>The amplitudes are too small for a scalp EEG (SD under %1 µV). Check the unit.</source>
        <translation>波幅对于头皮 EEG 而言过小（标准差低于 %1 µV）。请检查单位。</translation>
    </message>
    <message>
        <source>The amplitudes are too large for a scalp EEG (SD over %1 µV). Check the unit.</source>
        <translation>波幅对于头皮 EEG 而言过大（标准差高于 %1 µV）。请检查单位。</translation>
    </message>
    <message>
        <source>The column %1 holds no numbers, and was left out.</source>
        <translation>%1列不含数值，已排除。</translation>
    </message>
    <message>
        <source>Add a column titled time_s, or give the sample rate (--rate).</source>
        <translation>请添加标题为 time_s 的列，或指定采样率（--rate）。</translation>
    </message>
    <message>
        <source>The times have no unit, and were read as %1.</source>
        <translation>时间没有单位，已按 %1 读取。</translation>
    </message>
    <message>
        <source>The times do not advance.</source>
        <translation>时间没有递增。</translation>
    </message>
    <message>
        <source>%1 is no mean and SD in ms.</source>
        <translation>%1不是以 ms 为单位的均值和标准差。</translation>
    </message>
    <message>
        <source>Write it like 5.47 (0.12), or leave it empty.</source>
        <translation>请按 5.47 (0.12) 的格式填写，或留空。</translation>
    </message>
    <message>
        <source>Start each row with the level, and title the other columns I, III, V, I-III, III-V and I-V.</source>
        <translation>每行请以强度开头，其余各列的标题为 I、III、V、I-III、III-V 和 I-V。</translation>
    </message>
    <message>
        <source>There are no norms in the table.</source>
        <translation>表中没有正常值。</translation>
    </message>
    <message>
        <source>%1 is no level, or is there twice.</source>
        <translation>%1不是有效强度，或重复出现。</translation>
    </message>
    <message>
        <source>The cell in column %1 is empty.</source>
        <translation>第 %1 列的单元格为空。</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a number that fits there.</source>
        <translation>%1（第 %2 列）不是该处适用的数值。</translation>
    </message>
    <message>
        <source>Put the right value there, or export the file again.</source>
        <translation>请在该处填入正确的值，或重新导出文件。</translation>
    </message>
    <message>
        <source>IHS SmartEP export</source>
        <translation>IHS SmartEP 导出文件</translation>
    </message>
    <message>
        <source>TDT BioSigRZ export</source>
        <translation>TDT BioSigRZ 导出文件</translation>
    </message>
    <message>
        <source>ABR table</source>
        <translation>ABR 表格</translation>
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
        <translation>EEG 表格</translation>
    </message>
    <message>
        <source>This marker file has no header beside it.</source>
        <translation>此标记文件所在位置没有对应的头文件。</translation>
    </message>
    <message>
        <source>The sample rate comes to %1 Hz, but an ABR has between 2 kHz and 1 MHz.</source>
        <translation>算得的采样率为 %1 Hz，但 ABR 的采样率应在 2 kHz 至 1 MHz 之间。</translation>
    </message>
    <message>
        <source>Check that this is an ABR and that its times have the right unit.</source>
        <translation>请确认这是 ABR，且时间单位正确。</translation>
    </message>
    <message>
        <source>The trace %1 runs from %2 to %3 ms, where there is no brainstem response.</source>
        <translation>波形%1的范围为 %2 至 %3 ms，该时段内没有脑干反应。</translation>
    </message>
    <message>
        <source>Check that the file is complete and that its times count from the stimulus.</source>
        <translation>请确认文件完整，且时间从刺激时刻起算。</translation>
    </message>
    <message>
        <source>The trace %1 holds a number too large for a voltage.</source>
        <translation>波形%1含有过大的数值，不可能是电压。</translation>
    </message>
    <message>
        <source>Export the file again.</source>
        <translation>请重新导出文件。</translation>
    </message>
    <message>
        <source>There is no sheet %1.</source>
        <translation>没有工作表%1。</translation>
    </message>
    <message>
        <source>Its sheets are: %1.</source>
        <translation>现有工作表：%1。</translation>
    </message>
    <message>
        <source>The sheet %1 holds no traces, and was left out.</source>
        <translation>工作表%1不含波形，已排除。</translation>
    </message>
    <message>
        <source>The sheets %1 were read as one recording. If they are of different patients, import them one by one (--sheet).</source>
        <translation>工作表%1已作为一份记录读取。若它们属于不同患者，请逐个导入（--sheet）。</translation>
    </message>
    <message>
        <source>The ear was taken from the name of the sheet %1.</source>
        <translation>耳别取自工作表%1的名称。</translation>
    </message>
    <message>
        <source>The ear is not stated.</source>
        <translation>未注明耳别。</translation>
    </message>
    <message>
        <source>The ear is not stated for some traces.</source>
        <translation>部分波形未注明耳别。</translation>
    </message>
    <message>
        <source>The level is not stated.</source>
        <translation>未注明强度。</translation>
    </message>
    <message>
        <source>The level is not stated for some traces.</source>
        <translation>部分波形未注明强度。</translation>
    </message>
    <message>
        <source>An amplitude of %1 µV (SD) is not that of an ABR. Check the unit.</source>
        <translation>%1 µV（标准差）的波幅不符合 ABR 的特征。请检查单位。</translation>
    </message>
    <message>
        <source>This is not an Aurium model file, or it is incomplete.</source>
        <translation>这不是 Aurium 模型文件，或文件不完整。</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported, or copy it again.</source>
        <translation>请选择由 Aurium 导出的文件，或重新复制。</translation>
    </message>
    <message>
        <source>No column is titled Average.</source>
        <translation>没有标题为 Average 的列。</translation>
    </message>
    <message>
        <source>The data ends after %1 of %2 points, and was read as far as it goes.</source>
        <translation>数据只有 %1/%2 个数据点，已读取现有部分。</translation>
    </message>
    <message>
        <source>Export the recording from SmartEP again.</source>
        <translation>请从 SmartEP 重新导出该记录。</translation>
    </message>
    <message>
        <source>A data point is missing or repeated.</source>
        <translation>有数据点缺失或重复。</translation>
    </message>
    <message>
        <source>The row %1 is missing.</source>
        <translation>缺少%1行。</translation>
    </message>
    <message>
        <source>Masking</source>
        <translation>掩蔽</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>文本不是 Unicode，已按 %1 读取。若名称显示有误，请选择其他编码（--encoding）。</translation>
    </message>
    <message>
        <source>This Office file is in the old format, or has a password.</source>
        <translation>此 Office 文件为旧格式，或设有密码。</translation>
    </message>
    <message>
        <source>Save it as xlsx without a password, or as CSV.</source>
        <translation>请将其另存为无密码的 xlsx，或另存为 CSV。</translation>
    </message>
    <message>
        <source>This is neither text nor a format that Aurium reads.</source>
        <translation>这既不是文本，也不是 Aurium 能读取的格式。</translation>
    </message>
    <message>
        <source>Export the recording as BrainVision, EDF, BDF, GDF, EEGLAB, CSV or xlsx.</source>
        <translation>请将记录导出为 BrainVision、EDF、BDF、GDF、EEGLAB、CSV 或 xlsx。</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <translation>有一个引号未闭合。</translation>
    </message>
    <message>
        <source>Close or remove it.</source>
        <translation>请将其闭合或删除。</translation>
    </message>
    <message>
        <source>The table is past the limit of %L1 rows, %L2 columns or %L3 cells.</source>
        <translation>表格超过 %L1 行、%L2 列或 %L3 个单元格的上限。</translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation>请将其拆分为较小的文件。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>请重新导出。</translation>
    </message>
    <message>
        <source>The time steps are uneven at %1.</source>
        <translation>时间步长在 %1 处不均匀。</translation>
    </message>
    <message>
        <source>Look for a missing or repeated row, or export the times with more decimals.</source>
        <translation>请检查是否有缺失或重复的行，或以更多小数位导出时间。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1，工作表 %2</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>工作簿解压后超过 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>This is a zip archive, but no xlsx workbook, or a damaged one.</source>
        <translation>这是 zip 压缩包，但不是 xlsx 工作簿，或工作簿已损坏。</translation>
    </message>
    <message>
        <source>Save it again as xlsx or CSV. Unpack an archive of recordings first.</source>
        <translation>请重新保存为 xlsx 或 CSV。若是记录的压缩包，请先解压。</translation>
    </message>
    <message>
        <source>The cohort has no labelled %1 that the model can read.</source>
        <translation>队列中没有该模型可读取且带标签的 %1。</translation>
    </message>
    <message>
        <source>Choose a cohort that was recorded as the model&apos;s was.</source>
        <translation>请选择记录方式与该模型的队列相同的队列。</translation>
    </message>
    <message>
        <source>Left out as unlike the model&apos;s recordings: %1.</source>
        <translation>因与模型的记录不相似而排除：%1。</translation>
    </message>
    <message>
        <source>The network&apos;s loss has run away.</source>
        <translation>网络的损失已发散。</translation>
    </message>
    <message>
        <source>Lower the learning rate.</source>
        <translation>请降低学习率。</translation>
    </message>
    <message>
        <source>The trials hold no band of frequencies.</source>
        <translation>试次不含任何频段。</translation>
    </message>
    <message>
        <source>Set a wider band or a longer window.</source>
        <translation>请设置更宽的频段或更长的时间窗。</translation>
    </message>
    <message>
        <source>XGBoost has failed: %1</source>
        <translation>XGBoost 运行失败：%1</translation>
    </message>
    <message>
        <source>Check the recordings&apos; units, or train another kind.</source>
        <translation>请检查记录的单位，或训练其他类型的模型。</translation>
    </message>
    <message>
        <source>An ensemble of the kinds that suit the data, weighted on validation patients</source>
        <translation>适合该数据的多类模型的集成，按验证集患者加权</translation>
    </message>
    <message>
        <source>Trend descriptor and Siamese autoencoder into a ν-SVM (Liu et al. 2021)</source>
        <translation>趋势描述符和孪生自编码器，接 ν-SVM（Liu 等，2021）</translation>
    </message>
    <message>
        <source>Siamese autoencoder with its own label head</source>
        <translation>自带标签分类头的孪生自编码器</translation>
    </message>
    <message>
        <source>Trend descriptor into a ν-SVM</source>
        <translation>趋势描述符，接 ν-SVM</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of an autoencoder (Li et al. 2022)</source>
        <translation>自编码器的耳别感知元学习（Li 等，2022）</translation>
    </message>
    <message>
        <source>Side-aware meta-learning of a Siamese autoencoder (Li et al. 2022)</source>
        <translation>孪生自编码器的耳别感知元学习（Li 等，2022）</translation>
    </message>
    <message>
        <source>Meta-learning of an autoencoder, without the ears</source>
        <translation>自编码器的元学习，不使用耳别</translation>
    </message>
    <message>
        <source>Meta-learning of a Siamese autoencoder, without the ears</source>
        <translation>孪生自编码器的元学习，不使用耳别</translation>
    </message>
    <message>
        <source>Autoencoder with a label head, on sliding windows</source>
        <translation>带标签分类头的自编码器，基于滑动窗</translation>
    </message>
    <message>
        <source>Band covariances in the tangent space, into a logistic regression</source>
        <translation>切空间中的频段协方差，接逻辑回归</translation>
    </message>
    <message>
        <source>Band power into a logistic regression</source>
        <translation>频段功率，接逻辑回归</translation>
    </message>
    <message>
        <source>Power by octave and time, into a logistic regression</source>
        <translation>按倍频程和时间划分的功率，接逻辑回归</translation>
    </message>
    <message>
        <source>The smoothed waveform into a logistic regression</source>
        <translation>平滑后的波形，接逻辑回归</translation>
    </message>
    <message>
        <source>EEGNet, a compact convolutional network (Hong et al. 2023)</source>
        <translation>EEGNet，一种紧凑的卷积网络（Hong 等，2023）</translation>
    </message>
    <message>
        <source>Four dense layers on seconds of resting EEG (Allgaier et al. 2021)</source>
        <translation>基于数秒静息态 EEG 的四层全连接网络（Allgaier 等，2021）</translation>
    </message>
    <message>
        <source>Shallow convolutional network (Schirrmeister et al. 2017)</source>
        <translation>浅层卷积网络（Schirrmeister 等，2017）</translation>
    </message>
    <message>
        <source>Deep convolutional network (Schirrmeister et al. 2017)</source>
        <translation>深层卷积网络（Schirrmeister 等，2017）</translation>
    </message>
    <message>
        <source>Convolutional recurrent attention model (Zhang et al. 2019)</source>
        <translation>卷积循环注意力模型（Zhang 等，2019）</translation>
    </message>
    <message>
        <source>ν-SVM on the trace itself</source>
        <translation>直接基于波形的 ν-SVM</translation>
    </message>
    <message>
        <source>ν-SVM on one channel&apos;s series, by default alpha at Pz (Hong et al. 2023)</source>
        <translation>基于单通道序列的 ν-SVM，默认为 Pz 的 α 频段（Hong 等，2023）</translation>
    </message>
    <message>
        <source>Common spatial patterns of normalised covariances, into a discriminant</source>
        <translation>归一化协方差的共空间模式，接判别分析</translation>
    </message>
    <message>
        <source>Boosted trees on the trace</source>
        <translation>基于波形的提升树</translation>
    </message>
    <message>
        <source>Boosted trees on band power</source>
        <translation>基于频段功率的提升树</translation>
    </message>
    <message>
        <source>An autoencoder&apos;s code into boosted trees</source>
        <translation>自编码器的编码，接提升树</translation>
    </message>
    <message>
        <source>There is no model kind %1.</source>
        <translation>没有模型类型%1。</translation>
    </message>
    <message>
        <source>The kinds for ABR are: %1. Those for EEG are: %2.</source>
        <translation>适用于 ABR 的类型：%1。适用于 EEG 的类型：%2。</translation>
    </message>
    <message>
        <source>The training traces do not hold both ears, so there is no ear loss and no fine-tuning.</source>
        <translation>训练波形未涵盖双耳，因此没有耳别损失，也不进行微调。</translation>
    </message>
    <message>
        <source>Give a span within %1..%2.</source>
        <translation>请给出 %1..%2 之内的范围。</translation>
    </message>
    <message>
        <source>Trials: a word, or event codes</source>
        <translation>试次：关键字或事件码</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Window in ms, such as 0..500</source>
        <translation>时间窗，单位为 ms，如 0..500</translation>
    </message>
    <message>
        <source>Band to keep, such as 8-13</source>
        <translation>要保留的频段，如 8-13</translation>
    </message>
    <message>
        <source>Band to remove</source>
        <translation>要去除的频段</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>去伪迹</translation>
    </message>
    <message>
        <source>Rate in Hz</source>
        <translation>采样率，单位为 Hz</translation>
    </message>
    <message>
        <source>Most epochs</source>
        <translation>最大训练轮数</translation>
    </message>
    <message>
        <source>Earliest epoch to keep</source>
        <translation>可保留的最早训练轮次</translation>
    </message>
    <message>
        <source>Patience in epochs (0: never stop early)</source>
        <translation>早停等待轮数（0：不早停）</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>学习率</translation>
    </message>
    <message>
        <source>Samples or pairs in a batch</source>
        <translation>每批的样本数或样本对数</translation>
    </message>
    <message>
        <source>Balance the labels by sampling</source>
        <translation>通过采样平衡标签</translation>
    </message>
    <message>
        <source>Train again, with the validation patients</source>
        <translation>加入验证集患者后再次训练</translation>
    </message>
    <message>
        <source>Random gain in training (SD of its logarithm)</source>
        <translation>训练时的随机增益（其对数的标准差）</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>Dropout 比率</translation>
    </message>
    <message>
        <source>Filters in the first layer</source>
        <translation>第一层的滤波器数</translation>
    </message>
    <message>
        <source>Tasks in an episode</source>
        <translation>每回合任务数</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s support set</source>
        <translation>任务支持集中的波形数</translation>
    </message>
    <message>
        <source>Traces in a task&apos;s query set</source>
        <translation>任务查询集中的波形数</translation>
    </message>
    <message>
        <source>Plain episodes before meta-learning</source>
        <translation>元学习之前的普通回合数</translation>
    </message>
    <message>
        <source>Virtual steps, and steps of fine-tuning</source>
        <translation>虚拟步数及微调步数</translation>
    </message>
    <message>
        <source>Rate α of the virtual steps</source>
        <translation>虚拟步的学习率 α</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>树的数量</translation>
    </message>
    <message>
        <source>Depth of a tree</source>
        <translation>树的深度</translation>
    </message>
    <message>
        <source>Size of the code</source>
        <translation>编码的维数</translation>
    </message>
    <message>
        <source>Size of a hidden layer</source>
        <translation>隐藏层大小</translation>
    </message>
    <message>
        <source>Weight of the code beside the trend</source>
        <translation>编码相对于趋势的权重</translation>
    </message>
    <message>
        <source>ν, as a share of its largest value</source>
        <translation>ν，以占其最大值的比例表示</translation>
    </message>
    <message>
        <source>γ, times the number of features</source>
        <translation>γ 与特征数的乘积</translation>
    </message>
    <message>
        <source>C, times the number of features</source>
        <translation>C 与特征数的乘积</translation>
    </message>
    <message>
        <source>Trend window α</source>
        <translation>趋势窗口 α</translation>
    </message>
    <message>
        <source>Trend step β</source>
        <translation>趋势步长 β</translation>
    </message>
    <message>
        <source>Trend scope δ</source>
        <translation>趋势范围 δ</translation>
    </message>
    <message>
        <source>Trend margin μ</source>
        <translation>趋势裕量 μ</translation>
    </message>
    <message>
        <source>Window in ms, such as 1..8</source>
        <translation>时间窗，单位为 ms，如 1..8</translation>
    </message>
    <message>
        <source>Only this level, in dB</source>
        <translation>仅用此强度，单位为 dB</translation>
    </message>
    <message>
        <source>Signal, in a cohort with both</source>
        <translation>所用信号（队列兼有两种时）</translation>
    </message>
    <message>
        <source>Runs with new folds</source>
        <translation>重新分折的运行次数</translation>
    </message>
    <message>
        <source>Runs with shuffled labels</source>
        <translation>打乱标签的运行次数</translation>
    </message>
    <message>
        <source>There is no setting %1.</source>
        <translation>没有设置项%1。</translation>
    </message>
    <message>
        <source>The settings are: %1.</source>
        <translation>可用的设置项：%1。</translation>
    </message>
    <message>
        <source>The band to remove covers the band to keep.</source>
        <translation>要去除的频段覆盖了要保留的频段。</translation>
    </message>
    <message>
        <source>Change one of them.</source>
        <translation>请更改其中之一。</translation>
    </message>
    <message>
        <source>With this trend_margin no point can rise or fall.</source>
        <translation>在此 trend_margin 下，没有点能被判为上升或下降。</translation>
    </message>
    <message>
        <source>Keep it at least 2 below trend_scope.</source>
        <translation>请使其至少比 trend_scope 小 2。</translation>
    </message>
    <message>
        <source>The network module cannot be loaded: %1.</source>
        <translation>无法加载神经网络模块：%1。</translation>
    </message>
    <message>
        <source>Install Aurium again, or train a kind that needs no network, such as svm.</source>
        <translation>请重新安装 Aurium，或训练无需神经网络的类型，如 svm。</translation>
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
        <translation>右耳</translation>
    </message>
    <message>
        <source>Left ear</source>
        <translation>左耳</translation>
    </message>
    <message>
        <source>Ear not stated</source>
        <translation>耳别未注明</translation>
    </message>
    <message>
        <source>EEG</source>
        <translation>EEG</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>眼电</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>心电</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>触发</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Task not stated</source>
        <translation>任务未注明</translation>
    </message>
    <message>
        <source>Active oddball</source>
        <translation>主动 Oddball</translation>
    </message>
    <message>
        <source>Passive oddball</source>
        <translation>被动 Oddball</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>静息</translation>
    </message>
    <message numerus="yes">
        <source>%n EEG channel(s) at %1 Hz, %2:%3 min</source>
        <translation>
            <numerusform>%n 个 EEG 通道，%1 Hz，%2 分 %3 秒</numerusform>
        </translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>未填写</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>女</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>男</translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n 岁</numerusform>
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
        <translation>无强度</translation>
    </message>
    <message>
        <source>Tinnitus: %1</source>
        <translation>耳鸣：%1</translation>
    </message>
    <message>
        <source>Pitch %1 Hz</source>
        <translation>音调 %1 Hz</translation>
    </message>
    <message>
        <source>THI %1 of 100</source>
        <translation>THI %1/100</translation>
    </message>
    <message>
        <source>Annoyance %1 of 10</source>
        <translation>烦扰度 %1/10</translation>
    </message>
    <message>
        <source>Therapy: %1</source>
        <translation>治疗：%1</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>未注明</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右侧</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左侧</translation>
    </message>
    <message>
        <source>both ears</source>
        <translation>双侧</translation>
    </message>
    <message>
        <source>in the head</source>
        <translation>颅内</translation>
    </message>
    <message>
        <source>none</source>
        <translation>没有</translation>
    </message>
    <message>
        <source>This folder holds a cohort sheet that is not simulated.</source>
        <translation>此文件夹含有非模拟的队列表。</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>请选择其他文件夹。</translation>
    </message>
    <message>
        <source>There are too few patients to train on both labels and still test on others.</source>
        <translation>患者太少，无法既用两个标签训练，又留出其他患者测试。</translation>
    </message>
    <message>
        <source>Each label needs at least two patients, and many more for a useful model.</source>
        <translation>每个标签至少需要两位患者，要得到有用的模型则需要多得多。</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>这是数据库本身。</translation>
    </message>
    <message>
        <source>This is a folder or a working database, and no backup.</source>
        <translation>这是文件夹或工作数据库，不是备份。</translation>
    </message>
    <message>
        <source>Copying the database</source>
        <translation>正在复制数据库</translation>
    </message>
    <message>
        <source>Checking the backup</source>
        <translation>正在检查备份</translation>
    </message>
    <message>
        <source>There is no backup of that name.</source>
        <translation>没有该名称的备份。</translation>
    </message>
    <message>
        <source>This is no backup, or a damaged one. Nothing was restored.</source>
        <translation>这不是备份，或备份已损坏。未恢复任何内容。</translation>
    </message>
    <message>
        <source>Choose another one.</source>
        <translation>请另选一个。</translation>
    </message>
    <message>
        <source>Restored %1.</source>
        <translation>已恢复 %1。</translation>
    </message>
    <message>
        <source>What the database held before is in %1.</source>
        <translation>数据库原有的内容保存在 %1。</translation>
    </message>
    <message>
        <source>There is no cohort %1.</source>
        <translation>没有队列%1。</translation>
    </message>
    <message>
        <source>The cohorts are: %1.</source>
        <translation>现有队列：%1。</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>数据库已损坏。</translation>
    </message>
    <message>
        <source>Restore it from a backup.</source>
        <translation>请从备份恢复。</translation>
    </message>
    <message>
        <source>Another program is writing to the database.</source>
        <translation>另一个程序正在写入数据库。</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>请待其完成后重试。</translation>
    </message>
    <message>
        <source>The disk is full, so this change was not stored.</source>
        <translation>磁盘已满，此更改未保存。</translation>
    </message>
    <message>
        <source>Make room on it and try again.</source>
        <translation>请释放磁盘空间后重试。</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>无法使用数据库（%1）。</translation>
    </message>
    <message>
        <source>Check that the disk has space and that you may write to the file and its folder.</source>
        <translation>请确认磁盘空间充足，且您对该文件及其文件夹有写入权限。</translation>
    </message>
    <message>
        <source>%1 %2 Hz: %3 dB HL</source>
        <translation>%1 %2 Hz：%3 dB HL</translation>
    </message>
    <message>
        <source>The merged record said: %1</source>
        <translation>被合并的档案中记载：%1</translation>
    </message>
    <message>
        <source>A record cannot be merged with itself.</source>
        <translation>档案不能与自身合并。</translation>
    </message>
    <message>
        <source>Choose another id.</source>
        <translation>请选择其他编号。</translation>
    </message>
    <message>
        <source>%1 and %2 have different birth dates, and may be two people.</source>
        <translation>%1与%2的出生日期不同，可能是两个人。</translation>
    </message>
    <message>
        <source>If they are one, correct the wrong date first.</source>
        <translation>若是同一人，请先更正错误的日期。</translation>
    </message>
    <message>
        <source>Also recorded as %1.</source>
        <translation>也曾登记为%1。</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>没有模型%1。</translation>
    </message>
    <message>
        <source>Train one, or import a model file.</source>
        <translation>请训练一个模型，或导入模型文件。</translation>
    </message>
    <message>
        <source>The models are: %1.</source>
        <translation>现有模型：%1。</translation>
    </message>
    <message>
        <source>There is a model named %1 already.</source>
        <translation>已存在名为%1的模型。</translation>
    </message>
    <message>
        <source>Choose another name, or delete that model first.</source>
        <translation>请选择其他名称，或先删除该模型。</translation>
    </message>
    <message>
        <source>The example cannot be changed.</source>
        <translation>示例不能更改。</translation>
    </message>
    <message>
        <source>Give your table a name of its own.</source>
        <translation>请为您的表另取一个名称。</translation>
    </message>
    <message>
        <source>There is a patient with the id %1 already.</source>
        <translation>已存在编号为%1的患者。</translation>
    </message>
    <message>
        <source>There is no patient %1.</source>
        <translation>没有患者%1。</translation>
    </message>
    <message>
        <source>Look up the id in the list of patients, or import their recordings first.</source>
        <translation>请在患者列表中查找编号，或先导入其记录。</translation>
    </message>
    <message>
        <source>A recording is missing or incomplete.</source>
        <translation>有记录缺失或不完整。</translation>
    </message>
    <message>
        <source>Restore the database from a backup, or import the recording again.</source>
        <translation>请从备份恢复数据库，或重新导入该记录。</translation>
    </message>
    <message>
        <source>This is not an Aurium database.</source>
        <translation>这不是 Aurium 数据库。</translation>
    </message>
    <message>
        <source>Choose another file; this one was left as it is.</source>
        <translation>请选择其他文件；此文件未作改动。</translation>
    </message>
    <message>
        <source>A score is out of range.</source>
        <translation>有评分超出范围。</translation>
    </message>
    <message>
        <source>The THI runs from 0 to 100, and annoyance from 0 to 10.</source>
        <translation>THI 的范围为 0 至 100，烦扰度为 0 至 10。</translation>
    </message>
    <message>
        <source>The patient already has a visit on %1.</source>
        <translation>该患者在%1已有一次就诊。</translation>
    </message>
    <message>
        <source>Choose another day, or edit that visit.</source>
        <translation>请选择其他日期，或编辑该次就诊。</translation>
    </message>
    <message>
        <source>Copying the cohort</source>
        <translation>正在复制队列</translation>
    </message>
    <message>
        <source>sbatch has not taken the job: %1.</source>
        <translation>sbatch 未接收该作业：%1。</translation>
    </message>
    <message>
        <source>Submit the study again.</source>
        <translation>请重新提交研究。</translation>
    </message>
    <message>
        <source>The plan was made by Aurium %1, and this is %2.</source>
        <translation>该计划由 Aurium %1 生成，而当前版本为 %2。</translation>
    </message>
    <message>
        <source>Use one version on both sides.</source>
        <translation>请在两端使用同一版本。</translation>
    </message>
    <message>
        <source>The comparison models</source>
        <translation>对比模型</translation>
    </message>
    <message>
        <source>The two ablations</source>
        <translation>两项消融实验</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>批大小</translation>
    </message>
    <message>
        <source>Code size</source>
        <translation>编码维数</translation>
    </message>
    <message>
        <source>All kinds across cohorts</source>
        <translation>所有类型的跨队列测试</translation>
    </message>
    <message>
        <source>Inner steps</source>
        <translation>内循环步数</translation>
    </message>
    <message>
        <source>Rate α</source>
        <translation>学习率 α</translation>
    </message>
    <message>
        <source>Rate β</source>
        <translation>学习率 β</translation>
    </message>
    <message>
        <source>The SVM without alpha</source>
        <translation>去除 α 频段的 SVM</translation>
    </message>
    <message>
        <source>Bands, windows and stimuli</source>
        <translation>频段、时间窗和刺激</translation>
    </message>
    <message>
        <source>EEGNet and the SVM on alpha</source>
        <translation>基于 α 频段的 EEGNet 和 SVM</translation>
    </message>
    <message>
        <source>Five filters against eight</source>
        <translation>五个与八个滤波器的对比</translation>
    </message>
    <message>
        <source>Liu 2021: ABR models by level</source>
        <translation>Liu 2021：各强度的 ABR 模型</translation>
    </message>
    <message>
        <source>Li 2022: ABR across cohorts</source>
        <translation>Li 2022：跨队列 ABR</translation>
    </message>
    <message>
        <source>Hong 2023: oddball EEG by band</source>
        <translation>Hong 2023：各频段的 Oddball EEG</translation>
    </message>
    <message>
        <source>Allgaier 2021: resting EEG</source>
        <translation>Allgaier 2021：静息态 EEG</translation>
    </message>
    <message>
        <source>There is no preset %1.</source>
        <translation>没有预设%1。</translation>
    </message>
    <message>
        <source>The presets are liu, li, hong and allgaier.</source>
        <translation>可用的预设为 liu、li、hong 和 allgaier。</translation>
    </message>
    <message>
        <source>Li&apos;s study tests on a second cohort.</source>
        <translation>Li 的研究需在第二个队列上测试。</translation>
    </message>
    <message>
        <source>Name a test cohort.</source>
        <translation>请指定测试队列。</translation>
    </message>
    <message>
        <source>The setting %1 has several values.</source>
        <translation>设置项%1有多个值。</translation>
    </message>
    <message>
        <source>Move it into the grid.</source>
        <translation>请将其移入 grid。</translation>
    </message>
    <message>
        <source>The study has more than %L1 cells.</source>
        <translation>该研究的单元超过 %L1 个。</translation>
    </message>
    <message>
        <source>Make its grids smaller.</source>
        <translation>请缩小其网格。</translation>
    </message>
    <message>
        <source>A study, and each of its parts, is a JSON object.</source>
        <translation>研究及其每个部分都应是 JSON 对象。</translation>
    </message>
    <message>
        <source>Its keys are: %1.</source>
        <translation>可用的键：%1。</translation>
    </message>
    <message>
        <source>There is no key %1.</source>
        <translation>没有键%1。</translation>
    </message>
    <message>
        <source>%1 is missing, or holds no words or numbers.</source>
        <translation>%1缺失，或不含文字或数值。</translation>
    </message>
    <message>
        <source>Give it a list such as %1.</source>
        <translation>请为其提供列表，如 %1。</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1超出范围。</translation>
    </message>
    <message>
        <source>%1 has no setting %2.</source>
        <translation>%1 不含设置项%2。</translation>
    </message>
    <message>
        <source>The JSON is nested too deeply for a study.</source>
        <translation>该 JSON 嵌套过深，不能作为研究文件。</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>请确认文件无误。</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>这不是有效的 JSON：%1。</translation>
    </message>
    <message>
        <source>Check its commas, brackets and quotation marks.</source>
        <translation>请检查其中的逗号、括号和引号。</translation>
    </message>
    <message>
        <source>The copy of the cohort is damaged.</source>
        <translation>队列的副本已损坏。</translation>
    </message>
    <message>
        <source>Delete its folder, and submit the study again.</source>
        <translation>请删除其文件夹，然后重新提交研究。</translation>
    </message>
    <message>
        <source>Loading the cohort</source>
        <translation>正在加载队列</translation>
    </message>
    <message>
        <source>Cell %1 of %2</source>
        <translation>单元 %1/%2</translation>
    </message>
    <message>
        <source>The folder holds no finished cell of this study, for the cohorts as they are now.</source>
        <translation>文件夹中没有本研究针对当前队列的已完成单元。</translation>
    </message>
    <message>
        <source>Wait for the cluster, or check the folder and the study&apos;s settings.</source>
        <translation>请等待集群完成，或检查文件夹和研究设置。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All cells</source>
        <translation>全部单元</translation>
    </message>
    <message>
        <source>AUC
recordings</source>
        <translation>AUC
记录</translation>
    </message>
    <message>
        <source>AUC
samples</source>
        <translation>AUC
样本</translation>
    </message>
    <message>
        <source>Accuracy
samples</source>
        <translation>准确率
样本</translation>
    </message>
    <message>
        <source>Weighted F1
samples</source>
        <translation>加权 F1
样本</translation>
    </message>
    <message>
        <source>AUC
right ears</source>
        <translation>AUC
右耳</translation>
    </message>
    <message>
        <source>AUC
left ears</source>
        <translation>AUC
左耳</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Against the best
Δ AUC, p</source>
        <translation>与最佳相比
Δ AUC，p</translation>
    </message>
    <message>
        <source>not computed</source>
        <translation>未计算</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message numerus="yes">
        <source>Mean (SD) of %n run(s) on unseen patients. Δ is the mean difference of the folds&apos; AUCs per sample, where a cell has the best one&apos;s folds; p is Wilcoxon&apos;s, on the first run, uncorrected.</source>
        <translation>
            <numerusform>在未见过的患者上 %n 次运行的均值（标准差）。当单元与最佳单元分折相同时，Δ 为各折按样本计算的 AUC 之差的均值；p 来自第一次运行的 Wilcoxon 检验，未经校正。</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed (%1): %2</source>
        <translation>失败（%1）：%2</translation>
    </message>
    <message>
        <source>No trace at %1 dB has the label %2.</source>
        <translation>%1 dB 下没有标签为%2的波形。</translation>
    </message>
    <message>
        <source>Set a level that both labels have, or level=all.</source>
        <translation>请设置两个标签都有的强度，或设置 level=all。</translation>
    </message>
    <message>
        <source>Its traces run from %1 to %2 ms, which leaves too little of the window from %3 to %4 ms.</source>
        <translation>其波形范围为 %1 至 %2 ms，与 %3 至 %4 ms 的时间窗重叠过少。</translation>
    </message>
    <message>
        <source>Clear its label, or set another window of at least %1 ms.</source>
        <translation>请清除其标签，或另设一个至少 %1 ms 的时间窗。</translation>
    </message>
    <message numerus="yes">
        <source>The cohort holds %n flat or clipped trace(s).</source>
        <translation>
            <numerusform>队列含有 %n 条平直或削波的波形。</numerusform>
        </translation>
    </message>
    <message>
        <source>Right ears</source>
        <translation>右耳组</translation>
    </message>
    <message>
        <source>Left ears</source>
        <translation>左耳组</translation>
    </message>
    <message>
        <source>Both ears</source>
        <translation>双耳</translation>
    </message>
    <message>
        <source>AUC</source>
        <translation>AUC</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>准确率</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>特异度</translation>
    </message>
    <message>
        <source>Positive predictive value</source>
        <translation>阳性预测值</translation>
    </message>
    <message>
        <source>Negative predictive value</source>
        <translation>阴性预测值</translation>
    </message>
    <message>
        <source>F1 of %1</source>
        <translation>%1 的 F1</translation>
    </message>
    <message>
        <source>F1, macro</source>
        <translation>宏平均 F1</translation>
    </message>
    <message>
        <source>F1, weighted</source>
        <translation>加权 F1</translation>
    </message>
    <message>
        <source>Brier score</source>
        <translation>Brier 分数</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>例数</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>折</translation>
    </message>
    <message>
        <source>Test patients</source>
        <translation>测试集患者</translation>
    </message>
    <message>
        <source>%1: AUC</source>
        <translation>%1：AUC</translation>
    </message>
    <message>
        <source>Recordings: AUC</source>
        <translation>记录：AUC</translation>
    </message>
    <message>
        <source>Chosen on validation patients</source>
        <translation>依据验证集患者选定</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组别</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>各患者</translation>
    </message>
    <message>
        <source>Age %1 and over</source>
        <translation>%1 岁及以上</translation>
    </message>
    <message>
        <source>Age %1 to %2</source>
        <translation>%1 至 %2 岁</translation>
    </message>
    <message>
        <source>%1: %2, %3, %4.</source>
        <translation>%1：%2，%3，%4。</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s)</source>
        <translation>
            <numerusform>%n 位患者</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n 份记录</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1，%2。</translation>
    </message>
    <message>
        <source>Task: %1. Trials: %2, %3 to %4 ms. Band: %5.</source>
        <translation>任务：%1。试次：%2，%3 至 %4 ms。频段：%5。</translation>
    </message>
    <message>
        <source>%1 without %2</source>
        <translation>%1，去除 %2</translation>
    </message>
    <message>
        <source>Stimulus: %1. Levels: %2.</source>
        <translation>刺激声：%1。强度：%2。</translation>
    </message>
    <message>
        <source>Cleaning: %1. Each trial has %2 samples at %3 Hz, less its baseline, of these channels: %4.</source>
        <translation>去伪迹：%1。每个试次含 %2 个采样点（%3 Hz），已减去基线，取自以下通道：%4。</translation>
    </message>
    <message numerus="yes">
        <source>A window from %1 to %2 ms slides over each trace in steps of %3 ms, to at most %n place(s). At each it is averaged down to %4 points and scaled to its own range.</source>
        <translation>
            <numerusform>%1 至 %2 ms 的时间窗以 %3 ms 为步长在每条波形上滑动，最多取 %n 个位置。每个位置的信号经平均降至 %4 个点，并按自身范围缩放。</numerusform>
        </translation>
    </message>
    <message>
        <source>Each trace is cut to the span from %1 to %2 ms, resampled to %3 points, and has its mean removed.</source>
        <translation>每条波形截取 %1 至 %2 ms，重采样为 %3 个点，并去除均值。</translation>
    </message>
    <message>
        <source>%1. It chose: %2.</source>
        <translation>%1。其选择为：%2。</translation>
    </message>
    <message>
        <source>%1, with %L2 parameters.</source>
        <translation>%1，含 %L2 个参数。</translation>
    </message>
    <message>
        <source>Tested on another cohort, %1.</source>
        <translation>已在另一队列%1上测试。</translation>
    </message>
    <message>
        <source>30% of the patients were held out for the test.</source>
        <translation>留出 30% 的患者用于测试。</translation>
    </message>
    <message>
        <source>Each of %1 pairs of patients was left out in turn.</source>
        <translation>%1 对患者依次各留出一对。</translation>
    </message>
    <message>
        <source>%1 stratified folds of whole patients.</source>
        <translation>以患者为单位分层划分为 %1 折。</translation>
    </message>
    <message>
        <source>Its data is simulated, so these figures say nothing about real patients.</source>
        <translation>其数据为模拟数据，因此这些数值不能说明真实患者的情况。</translation>
    </message>
    <message numerus="yes">
        <source>With %n patient(s), every figure is uncertain.</source>
        <translation>
            <numerusform>只有 %n 位患者，各项数值均不确定。</numerusform>
        </translation>
    </message>
    <message>
        <source>Neither label is tinnitus, so a result says only which of the two is likelier.</source>
        <translation>两个标签都不是耳鸣，因此结果只表明两者中哪个更有可能。</translation>
    </message>
    <message>
        <source>Intended use</source>
        <translation>预期用途</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by a patient&apos;s EEG, beside a clinician&apos;s own reading.</source>
        <translation>研究用途：根据患者的 EEG 区分%1与%2，作为临床医生自行判读的补充。</translation>
    </message>
    <message>
        <source>Research: to tell %1 from %2 by one ear&apos;s brainstem response, beside a clinician&apos;s own reading.</source>
        <translation>研究用途：根据单耳的脑干反应区分%1与%2，作为临床医生自行判读的补充。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>记录条件</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>预处理</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>No model saw its test patients.</source>
        <translation>各模型均未见过其测试集患者。</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>性能</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>局限性</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>训练信息</translation>
    </message>
    <message>
        <source>On %1, with Aurium %2.</source>
        <translation>于%1使用 Aurium %2 完成。</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>检验记录</translation>
    </message>
    <message>
        <source>Cohort audit</source>
        <translation>队列审查</translation>
    </message>
    <message>
        <source>Against %1, %2, on %3: %4 per recording, sensitivity %5, specificity %6.</source>
        <translation>对队列%1（%2）的检验，日期为%3：按记录计 %4，灵敏度 %5，特异度 %6。</translation>
    </message>
    <message>
        <source>AUC of right ears %1, of left ears %2, of both %3.</source>
        <translation>右耳 AUC 为 %1，左耳为 %2，双耳为 %3。</translation>
    </message>
    <message>
        <source>%1 of %2 verdicts were inconclusive.</source>
        <translation>有 %1/%2 个判定结果为无法判定。</translation>
    </message>
    <message>
        <source>No signal is stored twice, and nothing that was checked beside the brain&apos;s signal tells the labels apart.</source>
        <translation>没有重复保存的信号，且除脑信号外，所检查的各项因素均不能区分标签。</translation>
    </message>
    <message>
        <source>AUC %1 (95% interval %2 to %3)</source>
        <translation>AUC %1（95% 区间 %2 至 %3）</translation>
    </message>
    <message>
        <source>AUC %1 (too few test patients for an interval)</source>
        <translation>AUC %1（测试集患者太少，无法给出区间）</translation>
    </message>
    <message>
        <source>Not shown to be better than chance</source>
        <translation>未证实优于随机水平</translation>
    </message>
    <message>
        <source>Better than chance</source>
        <translation>优于随机水平</translation>
    </message>
    <message>
        <source>Not better than chance</source>
        <translation>不优于随机水平</translation>
    </message>
    <message>
        <source>Per recording: %1, sensitivity %2, specificity %3. %4: AUC %5.</source>
        <translation>按记录：%1，灵敏度 %2，特异度 %3。%4：AUC %5。</translation>
    </message>
    <message>
        <source>Per trial</source>
        <translation>按试次</translation>
    </message>
    <message>
        <source>Per trace</source>
        <translation>按波形</translation>
    </message>
    <message>
        <source>The folds&apos; AUCs have mean %1 and SD %2; Wilcoxon&apos;s test against 0.5 gives p = %3.</source>
        <translation>各折 AUC 的均值为 %1，标准差为 %2；与 0.5 比较的 Wilcoxon 检验得 p = %3。</translation>
    </message>
    <message>
        <source>Over %1 runs the recording AUC has mean %2 and SD %3.</source>
        <translation>在 %1 次运行中，按记录计的 AUC 均值为 %2，标准差为 %3。</translation>
    </message>
    <message>
        <source>Against %1 runs with shuffled labels, p = %2.</source>
        <translation>与 %1 次打乱标签的运行相比，p = %2。</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>各试次</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>所含波形</translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>%n 个试次</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s)</source>
        <translation>
            <numerusform>%n 条波形</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>模拟数据</translation>
    </message>
    <message>
        <source>Aurium is research software, not a certified medical device.</source>
        <translation>Aurium 是科研软件，不是经认证的医疗器械。</translation>
    </message>
    <message>
        <source>The translations are model-made, and no clinician has checked them.</source>
        <translation>译文由模型生成，未经临床医生审核。</translation>
    </message>
    <message>
        <source>The same signal is stored under %1 patients: %2. They are treated as one, and share a fold.</source>
        <translation>同一信号保存在 %1 位患者名下：%2。他们被视为同一人，并归入同一折。</translation>
    </message>
    <message>
        <source>The cohort %1 holds %2, and %3 is to learn from %4.</source>
        <translation>队列%1含有的是 %2，而 %3 需要从 %4 学习。</translation>
    </message>
    <message>
        <source>The kinds for %1 are: %2.</source>
        <translation>可用于 %1 的类型有：%2。</translation>
    </message>
    <message>
        <source>No recording in the cohort %1 has a label.</source>
        <translation>队列%1中没有带标签的记录。</translation>
    </message>
    <message>
        <source>Import a sheet with a label column, or give labels on the Models page.</source>
        <translation>请导入含 label 列的队列表，或在“模型”页面设置标签。</translation>
    </message>
    <message>
        <source>A model tells two labels apart, but the recordings have these: %1.</source>
        <translation>模型用于区分两个标签，但这些记录的标签为：%1。</translation>
    </message>
    <message>
        <source>The label %1 could not be told from the verdict of that name.</source>
        <translation>标签%1会与同名的判定结果混淆。</translation>
    </message>
    <message>
        <source>Rename it.</source>
        <translation>请将其重命名。</translation>
    </message>
    <message>
        <source>No recording has the label %1. The labels are: %2.</source>
        <translation>没有标签为%1的记录。现有标签：%2。</translation>
    </message>
    <message>
        <source>Name one of them as the positive label (--positive).</source>
        <translation>请将其中之一指定为阳性标签（--positive）。</translation>
    </message>
    <message>
        <source>The test patient %1 has the same signal as %2 in the training cohort.</source>
        <translation>测试集患者%1与训练队列中的%2信号相同。</translation>
    </message>
    <message>
        <source>Clear the labels of one of them, so that the test is on unseen patients.</source>
        <translation>请清除其中一人的标签，以确保在未见过的患者上测试。</translation>
    </message>
    <message>
        <source>The patient %1 is in both cohorts.</source>
        <translation>患者%1同时属于两个队列。</translation>
    </message>
    <message>
        <source>Clear their labels in one of them, so that the test is on unseen patients.</source>
        <translation>请在其中一个队列中清除其标签，以确保在未见过的患者上测试。</translation>
    </message>
    <message>
        <source>No trial is left of a label, or of the test cohort.</source>
        <translation>某个标签或测试队列已没有剩余试次。</translation>
    </message>
    <message>
        <source>Check the events, the task and the unit, or set clean=autoreject or clean=none.</source>
        <translation>请检查事件、任务和单位，或设置 clean=autoreject 或 clean=none。</translation>
    </message>
    <message>
        <source>No recording has the task %1.</source>
        <translation>没有任务为%1的记录。</translation>
    </message>
    <message>
        <source>Name the task in the cohort sheet or in the EEG tab, or set task=any.</source>
        <translation>请在队列表或 EEG 选项卡中指定任务，或设置 task=any。</translation>
    </message>
    <message>
        <source>Left out, for it has no events of the kind %1.</source>
        <translation>已排除，因为其中没有%1类事件。</translation>
    </message>
    <message>
        <source>No recording has events of the kind %1.</source>
        <translation>没有记录含有%1类事件。</translation>
    </message>
    <message>
        <source>Set events=none for plain epochs, or to some of the codes: %1.</source>
        <translation>请设置 events=none 以使用普通分段，或将其设为以下部分事件码：%1。</translation>
    </message>
    <message>
        <source>The trials run from %1 to %2 ms, and do not hold the window %3.</source>
        <translation>试次范围为 %1 至 %2 ms，未涵盖时间窗 %3。</translation>
    </message>
    <message>
        <source>Set a window within that span.</source>
        <translation>请在该范围内设置时间窗。</translation>
    </message>
    <message>
        <source>Not every recording has %1, so %2 is used.</source>
        <translation>并非每份记录都有 %1，因此改用 %2。</translation>
    </message>
    <message>
        <source>Not every recording has the channels %1.</source>
        <translation>并非每份记录都有通道 %1。</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>请从以下各项中选择：%1。</translation>
    </message>
    <message>
        <source>Left out, for none of its trials is whole and clean.</source>
        <translation>已排除，因为其中没有完整且无伪迹的试次。</translation>
    </message>
    <message>
        <source>Flat or clipped: %1.</source>
        <translation>平直或削波：%1。</translation>
    </message>
    <message>
        <source>Of %1 trials, %2 are whole and clean.</source>
        <translation>在 %1 个试次中，有 %2 个完整且无伪迹。</translation>
    </message>
    <message>
        <source>The model&apos;s %1 folds would take %2, and a model file holds %3.</source>
        <translation>模型的 %1 折将占用 %2，而模型文件最多容纳 %3。</translation>
    </message>
    <message>
        <source>Use fewer folds, a lower rate or a smaller network.</source>
        <translation>请减少折数、降低采样率或使用更小的网络。</translation>
    </message>
    <message>
        <source>This training needs about %1 of memory, and %2 are free.</source>
        <translation>此次训练约需 %1 内存，当前可用 %2。</translation>
    </message>
    <message>
        <source>Set a lower rate, a shorter window, fewer channels or fewer folds, or close other programs.</source>
        <translation>请降低采样率、缩短时间窗、减少通道数或折数，或关闭其他程序。</translation>
    </message>
    <message>
        <source>There are only %1 patients, and so as many folds.</source>
        <translation>患者只有 %1 位，因此折数与之相同。</translation>
    </message>
    <message>
        <source>Too few patients were left for validation, so the default settings were kept.</source>
        <translation>可用于验证的患者太少，因此保留了默认设置。</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>模型训练</translation>
    </message>
    <message>
        <source>Training, run %1 of %2</source>
        <translation>正在训练，第 %1/%2 次运行</translation>
    </message>
    <message>
        <source>Preparing the signals</source>
        <translation>正在准备信号</translation>
    </message>
    <message>
        <source>The model was trained on the patient %1.</source>
        <translation>该模型曾用患者%1训练。</translation>
    </message>
    <message>
        <source>Clear their labels in this cohort, so that the check is on unseen patients.</source>
        <translation>请在此队列中清除其标签，以确保在未见过的患者上检验。</translation>
    </message>
    <message>
        <source>The cohort %1 has no %2 of both %3 and %4 that the model can read.</source>
        <translation>队列%1中该模型可读取的 %2 未同时涵盖%3和%4。</translation>
    </message>
    <message>
        <source>This safetensors file was not written by Aurium.</source>
        <translation>此 safetensors 文件不是由 Aurium 写入的。</translation>
    </message>
    <message>
        <source>Choose a file that Aurium has exported.</source>
        <translation>请选择由 Aurium 导出的文件。</translation>
    </message>
    <message>
        <source>This model was saved by a newer version of Aurium.</source>
        <translation>此模型由更新版本的 Aurium 保存。</translation>
    </message>
    <message>
        <source>Update Aurium to use it.</source>
        <translation>请更新 Aurium 后再使用。</translation>
    </message>
    <message>
        <source>The model is damaged or has been altered.</source>
        <translation>模型已损坏或被改动。</translation>
    </message>
    <message>
        <source>Export or copy it again.</source>
        <translation>请重新导出或复制。</translation>
    </message>
    <message>
        <source>The model is not better than chance: the 95% interval of its AUC runs from %1 to %2.</source>
        <translation>该模型不优于随机水平：其 AUC 的 95% 区间为 %1 至 %2。</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: it was tested on too few patients.</source>
        <translation>该模型尚未被证实优于随机水平：用于测试的患者太少。</translation>
    </message>
    <message>
        <source>The model was trained on simulated data, and this recording is real.</source>
        <translation>该模型用模拟数据训练，而此记录是真实数据。</translation>
    </message>
    <message>
        <source>The probability lies between %1 and %2, too near to even odds.</source>
        <translation>概率介于 %1 与 %2 之间，两种可能性过于接近。</translation>
    </message>
    <message>
        <source>The signal is flat in: %1.</source>
        <translation>以下各项信号平直：%1。</translation>
    </message>
    <message>
        <source>The signal is clipped in: %1.</source>
        <translation>以下各项信号削波：%1。</translation>
    </message>
    <message>
        <source>Fewer than %2 sweeps were averaged in: %1.</source>
        <translation>以下波形的叠加次数少于 %2：%1。</translation>
    </message>
    <message>
        <source>The stimulus (%1) is not one that the model was trained on (%2).</source>
        <translation>刺激声（%1）不属于模型训练所用的刺激声（%2）。</translation>
    </message>
    <message>
        <source>No trace is at a level that the model was trained on (%2 dB). The nearest is %1 dB.</source>
        <translation>没有波形处于模型训练所用的强度（%2 dB）。最接近的是 %1 dB。</translation>
    </message>
    <message>
        <source>The level is not stated, and the model knows only %1 dB.</source>
        <translation>未注明强度，而模型只学习过 %1 dB。</translation>
    </message>
    <message>
        <source>No trace covers the span that the model needs, %1 to %2 ms.</source>
        <translation>没有波形覆盖模型所需的 %1 至 %2 ms 时段。</translation>
    </message>
    <message>
        <source>The waveform is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>波形与训练数据不相似：其距离为 %1，而上限为 %2。</translation>
    </message>
    <message>
        <source>The amplitude of %1 µV (RMS) is unlike the training data, %2 to %3 µV. Check the unit.</source>
        <translation>波幅 %1 µV（RMS）与训练数据的 %2 至 %3 µV 不符。请检查单位。</translation>
    </message>
    <message>
        <source>The model was trained on this patient, and has no fold that never saw them.</source>
        <translation>该模型曾用此患者训练，且每一折都见过此患者。</translation>
    </message>
    <message>
        <source>This patient is in the model&apos;s training cohort, so only the fold that never saw them was used.</source>
        <translation>此患者属于模型的训练队列，因此只使用了未见过此患者的那一折。</translation>
    </message>
    <message>
        <source>The stimulus is not stated. The model was trained on: %1.</source>
        <translation>未注明刺激声。模型训练所用的是：%1。</translation>
    </message>
    <message>
        <source>Left out as too short for the model: %1.</source>
        <translation>因对模型而言过短而排除：%1。</translation>
    </message>
    <message>
        <source>The recording lacks channels that the model needs: %1.</source>
        <translation>记录缺少模型所需的通道：%1。</translation>
    </message>
    <message>
        <source>The model reads trials around %1, and the recording has none. Name them in the EEG tab.</source>
        <translation>模型读取%1前后的试次，而记录中没有这些事件。请在 EEG 选项卡中指定。</translation>
    </message>
    <message>
        <source>The task (%1) is not one that the model was trained on (%2).</source>
        <translation>任务（%1）不属于模型训练所用的任务（%2）。</translation>
    </message>
    <message>
        <source>The task is not stated. The model was trained on: %1.</source>
        <translation>未注明任务。模型训练所用的是：%1。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low for the model&apos;s band, which needs %2 Hz.</source>
        <translation>%1 Hz 的采样率过低，模型的频段需要 %2 Hz。</translation>
    </message>
    <message>
        <source>Only %1 of %2 trials are whole and clean, and a result needs %3.</source>
        <translation>只有 %1/%2 个试次完整且无伪迹，而得出结果需要 %3 个。</translation>
    </message>
    <message>
        <source>Checked against the cohort %1, the model was not shown to be better than chance (AUC %2).</source>
        <translation>在队列%1上检验时，该模型未被证实优于随机水平（AUC %2）。</translation>
    </message>
    <message>
        <source>%1 patients have the same signal as another. Those who do are treated as one, and share a fold.</source>
        <translation>有 %1 位患者的信号与他人相同。信号相同者被视为同一人，并归入同一折。</translation>
    </message>
    <message>
        <source>There are too few patients: with %1, and so under %2, any figure may be luck.</source>
        <translation>患者太少：只有 %1 位，不足 %2 位，任何数值都可能出于偶然。</translation>
    </message>
    <message>
        <source>There are too few patients with the label %2: only %1.</source>
        <translation>标签为%2的患者太少：只有 %1 位。</translation>
    </message>
    <message>
        <source>Only one patient has the label %1, so a model would learn that person and not the label.</source>
        <translation>只有一位患者的标签为%1，模型学到的将是这个人而不是该标签。</translation>
    </message>
    <message>
        <source>Mains hum at 50 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>50 Hz 工频干扰即可区分标签，AUC 为 %1。中位数（dB）：%2。</translation>
    </message>
    <message>
        <source>Mains hum at 60 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>60 Hz 工频干扰即可区分标签，AUC 为 %1。中位数（dB）：%2。</translation>
    </message>
    <message>
        <source>Mains hum at 50 or 60 Hz, or another wave as slow, tells the labels apart, with an AUC of %1. Median share of the power: %2.</source>
        <translation>50 或 60 Hz 工频干扰或其他同样缓慢的波即可区分标签，AUC 为 %1。功率占比的中位数：%2。</translation>
    </message>
    <message>
        <source>The amplitude scale tells the labels apart, with an AUC of %1. Median SD in µV: %2.</source>
        <translation>波幅量级即可区分标签，AUC 为 %1。标准差的中位数（µV）：%2。</translation>
    </message>
    <message>
        <source>The sampling rate tells the labels apart, with an AUC of %1. Median in Hz: %2.</source>
        <translation>采样率即可区分标签，AUC 为 %1。中位数（Hz）：%2。</translation>
    </message>
    <message>
        <source>The duration of the recordings tells the labels apart, with an AUC of %1. Median in s: %2.</source>
        <translation>记录时长即可区分标签，AUC 为 %1。中位数（s）：%2。</translation>
    </message>
    <message>
        <source>The file format tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>文件格式即可区分标签，AUC 为 %1。%3 的占比：%2。</translation>
    </message>
    <message>
        <source>Age tells the labels apart, with an AUC of %1. Median in years: %2.</source>
        <translation>年龄即可区分标签，AUC 为 %1。中位数（岁）：%2。</translation>
    </message>
    <message>
        <source>Sex tells the labels apart, with an AUC of %1. Share of women: %2.</source>
        <translation>性别即可区分标签，AUC 为 %1。女性占比：%2。</translation>
    </message>
    <message>
        <source>EEG, both ears</source>
        <translation>EEG，双耳</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <translation>不能判定</translation>
    </message>
    <message>
        <source>No probability could be computed.</source>
        <translation>无法计算概率。</translation>
    </message>
    <message>
        <source>Probability of %1: %2, from %3.</source>
        <translation>%1的概率：%2，基于 %3。</translation>
    </message>
    <message>
        <source>Taken singly, %1 of %2 trials lean to %3, and their middle half lies from %4 to %5.</source>
        <translation>逐个来看，%1/%2 个试次倾向于%3，居中的一半试次介于 %4 至 %5。</translation>
    </message>
    <message>
        <source>%1 to %2 ms</source>
        <translation>%1 至 %2 ms</translation>
    </message>
    <message>
        <source>%1 moved the score most, towards %2.</source>
        <translation>%1 对评分影响最大，使其偏向%2。</translation>
    </message>
    <message>
        <source>Green parts raised the score towards %1 and violet ones lowered it, against the cohort&apos;s typical signal (dashed). This describes the model, and proves no cause.</source>
        <translation>与队列的典型信号（虚线）相比，绿色部分使评分升高而偏向%1，紫色部分使评分降低。这只是对模型的描述，不能证明因果关系。</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR.</source>
        <translation>队列%1不含 ABR。</translation>
    </message>
    <message>
        <source>The cohort %1 holds no ABR with the label %2.</source>
        <translation>队列%1不含标签为%2的 ABR。</translation>
    </message>
    <message>
        <source>Choose another cohort or label.</source>
        <translation>请选择其他队列或标签。</translation>
    </message>
    <message>
        <source>At no level do %1 patients have a wave.</source>
        <translation>在任何强度下，引出波的患者都不足 %1 位。</translation>
    </message>
    <message>
        <source>Choose a larger cohort.</source>
        <translation>请选择更大的队列。</translation>
    </message>
    <message numerus="yes">
        <source>%n patient(s) of the cohort %1, computed on %2</source>
        <translation>
            <numerusform>队列%1的 %n 位患者，计算于%2</numerusform>
        </translation>
    </message>
    <message>
        <source>Wrote %1 of %2 to %3.</source>
        <translation>已将 %1（来自 %2）写入 %3。</translation>
    </message>
    <message>
        <source>There is something of that name already.</source>
        <translation>已存在同名的文件或文件夹。</translation>
    </message>
    <message>
        <source>Choose a new or an empty folder.</source>
        <translation>请选择新文件夹或空文件夹。</translation>
    </message>
    <message>
        <source>The key would be handed over with the cohort.</source>
        <translation>假名对照表将会随队列一并交出。</translation>
    </message>
    <message>
        <source>Save it outside the folder.</source>
        <translation>请将其保存在该文件夹之外。</translation>
    </message>
    <message>
        <source>Writing the cohort</source>
        <translation>正在写出队列</translation>
    </message>
    <message>
        <source>A recording whose traces differ in their times was written as several tables.</source>
        <translation>有一份记录的各波形时间轴不同，已写为多个表格。</translation>
    </message>
    <message>
        <source>values in %1</source>
        <translation>数值单位为 %1</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1设为%2</translation>
    </message>
    <message>
        <source>%1 is no level of sound.</source>
        <translation>%1不是有效的声强。</translation>
    </message>
    <message>
        <source>stimulus %1</source>
        <translation>刺激声为%1</translation>
    </message>
    <message>
        <source>With the stimulus at %1 ms, no response is left in the trace.</source>
        <translation>若刺激位于 %1 ms，波形中将不再包含反应。</translation>
    </message>
    <message>
        <source>Check the time of the stimulus.</source>
        <translation>请检查刺激时刻。</translation>
    </message>
    <message>
        <source>stimulus at %1 ms</source>
        <translation>刺激位于 %1 ms</translation>
    </message>
    <message>
        <source>Set at import for %1: %2.</source>
        <translation>导入时为%1设定：%2。</translation>
    </message>
    <message>
        <source>Set at import: %1.</source>
        <translation>导入时设定：%1。</translation>
    </message>
    <message>
        <source>There is no event %1.</source>
        <translation>没有事件%1。</translation>
    </message>
    <message>
        <source>The recording has no events at all; check its marker file or trigger channel.</source>
        <translation>记录中没有任何事件；请检查其标记文件或触发通道。</translation>
    </message>
    <message>
        <source>Its codes are: %1.</source>
        <translation>现有事件码：%1。</translation>
    </message>
    <message>
        <source>%1 is named as both target and standard.</source>
        <translation>%1同时被指定为靶刺激和标准刺激。</translation>
    </message>
    <message>
        <source>Give each its own code.</source>
        <translation>请为两者指定不同的事件码。</translation>
    </message>
    <message>
        <source>Demonstration EEG</source>
        <translation>演示 EEG</translation>
    </message>
    <message>
        <source>Sound therapy</source>
        <translation>声治疗</translation>
    </message>
    <message>
        <source>No temporary folder could be made (%1).</source>
        <translation>无法创建临时文件夹（%1）。</translation>
    </message>
    <message>
        <source>Check that the disk has space.</source>
        <translation>请确认磁盘空间充足。</translation>
    </message>
    <message>
        <source>Simulating patients</source>
        <translation>正在模拟患者</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>Demonstration model</source>
        <translation>演示模型</translation>
    </message>
    <message>
        <source>Computing results</source>
        <translation>正在计算结果</translation>
    </message>
    <message>
        <source>The model reads %1, and this visit of %2 has none.</source>
        <translation>模型读取的是 %1，而%2的本次就诊没有此类记录。</translation>
    </message>
    <message>
        <source>Import one, or choose another model or visit.</source>
        <translation>请导入此类记录，或选择其他模型或就诊。</translation>
    </message>
    <message>
        <source>Every trace of this visit has been left out.</source>
        <translation>本次就诊的所有波形均已排除。</translation>
    </message>
    <message>
        <source>Take some back in, in the ABR tab.</source>
        <translation>请在 ABR 选项卡中重新纳入部分波形。</translation>
    </message>
    <message>
        <source>The cohort %1 holds no labelled EEG of this task.</source>
        <translation>队列%1不含此任务下带标签的 EEG。</translation>
    </message>
    <message>
        <source>Choose another cohort or task.</source>
        <translation>请选择其他队列或任务。</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) of other tasks.</source>
        <translation>
            <numerusform>已排除：%n 份其他任务的记录。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The EEG of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>队列%1的 EEG 有 %n 个标签。</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups are compared in twos. Edit the labels on the Models page.</source>
        <translation>组间比较只能在两组之间进行。请在“模型”页面编辑标签。</translation>
    </message>
    <message>
        <source>U = %1, p = %2</source>
        <translation>U = %1，p = %2</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>%1: %2 and %3.</source>
        <translation>%1：%2 与 %3。</translation>
    </message>
    <message>
        <source>%1: mean (SD)</source>
        <translation>%1：均值 (SD)</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Mann-Whitney</source>
        <translation>Mann-Whitney</translation>
    </message>
    <message>
        <source>Some patients are in both groups, which the Mann-Whitney test does not allow for.</source>
        <translation>部分患者同时属于两组，而 Mann-Whitney 检验未考虑这种情况。</translation>
    </message>
    <message>
        <source>Patient %1 of %2</source>
        <translation>患者 %1/%2</translation>
    </message>
    <message>
        <source>%1 has no trial left, and so no measures.</source>
        <translation>%1没有剩余试次，因此没有指标。</translation>
    </message>
    <message>
        <source>The p values are not corrected for the number of measures.</source>
        <translation>p 值未按指标数量作多重比较校正。</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n run(s)</source>
        <translation>
            <numerusform>%1，%n 轮</numerusform>
        </translation>
    </message>
    <message>
        <source>Oddball</source>
        <translation>Oddball</translation>
    </message>
    <message>
        <source>Continuous EEG</source>
        <translation>连续 EEG</translation>
    </message>
    <message>
        <source>%1 with targets</source>
        <translation>%1（有靶刺激）</translation>
    </message>
    <message>
        <source>%1 with no target</source>
        <translation>%1（无靶刺激）</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>正在读取文件</translation>
    </message>
    <message>
        <source>This is an ABR, not an EEG.</source>
        <translation>这是 ABR，不是 EEG。</translation>
    </message>
    <message>
        <source>Choose an EEG recording.</source>
        <translation>请选择 EEG 记录。</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>正在分析</translation>
    </message>
    <message>
        <source>Every target&apos;s trial reaches past an end of the recording or of its segment.</source>
        <translation>所有靶刺激试次都超出了记录或其所在片段的边界。</translation>
    </message>
    <message>
        <source>Export it uncut, or with a Time 0 marker at each segment&apos;s stimulus.</source>
        <translation>请导出未分段的记录，或在每个片段的刺激处加上 Time 0 标记。</translation>
    </message>
    <message>
        <source>No target trial is left. %1</source>
        <translation>没有剩余的靶刺激试次。%1</translation>
    </message>
    <message>
        <source>Check the unit, or try --clean autoreject or --clean none.</source>
        <translation>请检查单位，或尝试 --clean autoreject 或 --clean none。</translation>
    </message>
    <message>
        <source>These backups hold the patient:</source>
        <translation>以下备份含有该患者：</translation>
    </message>
    <message>
        <source>These backups could not be checked:</source>
        <translation>以下备份无法检查：</translation>
    </message>
    <message>
        <source>No saved model and no known backup holds their data.</source>
        <translation>已保存的模型和已知的备份均不含其数据。</translation>
    </message>
    <message>
        <source>Reports and other files that were exported are not tracked.</source>
        <translation>已导出的报告和其他文件不在追踪范围内。</translation>
    </message>
    <message>
        <source>Erasing the patient</source>
        <translation>正在彻底删除患者</translation>
    </message>
    <message>
        <source>The file has changed since it was first read. Nothing was stored.</source>
        <translation>文件在首次读取后已发生变化。未保存任何内容。</translation>
    </message>
    <message>
        <source>Import it again.</source>
        <translation>请重新导入。</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n recording(s), skipped %1.</source>
        <translation>
            <numerusform>已导入 %n 份记录，跳过 %1 份。</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>未保存任何内容。</translation>
    </message>
    <message>
        <source>Storing the recordings</source>
        <translation>正在保存记录</translation>
    </message>
    <message>
        <source>Skipped, because the patient has this signal already.</source>
        <translation>已跳过，因为该患者已有此信号。</translation>
    </message>
    <message>
        <source>The label was changed from %1 to %2.</source>
        <translation>标签已从%1改为%2。</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>已排除：%1</translation>
    </message>
    <message>
        <source>Its path has no part %1.</source>
        <translation>其路径中没有%1部分。</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>其中含有：%1。</translation>
    </message>
    <message>
        <source>Folder %1</source>
        <translation>文件夹 %1</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>文件名</translation>
    </message>
    <message>
        <source>Part %1 of the name</source>
        <translation>文件名第 %1 部分</translation>
    </message>
    <message>
        <source>Folders and name</source>
        <translation>文件夹和文件名</translation>
    </message>
    <message>
        <source>The sheet says %1, and was followed, though the file says otherwise.</source>
        <translation>队列表注明为%1，虽与文件不符，仍以队列表为准。</translation>
    </message>
    <message>
        <source>The sheet says %1, so the file&apos;s other traces are not in this recording.</source>
        <translation>队列表注明为%1，因此文件中的其他波形未纳入此记录。</translation>
    </message>
    <message>
        <source>%1: It lacks the columns patient and file, and was passed over.</source>
        <translation>%1：缺少 patient 和 file 列，已略过。</translation>
    </message>
    <message>
        <source>%1: A sheet names its own patients, so the one given does not apply to it.</source>
        <translation>%1：队列表自带患者信息，因此所指定的患者对其不适用。</translation>
    </message>
    <message>
        <source>Row %1 gives the same signal of the same patient another label.</source>
        <translation>第 %1 行为同一患者的同一信号给出了不同的标签。</translation>
    </message>
    <message>
        <source>Keep one of the rows, or tell them apart by an ear or level column.</source>
        <translation>请只保留其中一行，或用 ear 或 level 列加以区分。</translation>
    </message>
    <message>
        <source>The id %1 occurs under several folders or labels. If those are different people, take the ids from folders and name together (--patient-from path).</source>
        <translation>编号%1出现在多个文件夹或标签下。若他们是不同的人，请结合文件夹和文件名生成编号（--patient-from path）。</translation>
    </message>
    <message>
        <source>No patient was given, so each file&apos;s own identifier or name is taken as the id.</source>
        <translation>未指定患者，因此以各文件自带的标识或文件名作为编号。</translation>
    </message>
    <message>
        <source>The task and the event codes are taken from the last file like this.</source>
        <translation>任务和事件码沿用上一个同类文件的设置。</translation>
    </message>
    <message>
        <source>No cohort was named, so the labels go into the cohort %1.</source>
        <translation>未指定队列，因此标签将放入队列%1。</translation>
    </message>
    <message>
        <source>Labels are kept only in a cohort, and none is named.</source>
        <translation>标签只能保存在队列中，而当前未指定队列。</translation>
    </message>
    <message>
        <source>The folder holds more than %L1 files.</source>
        <translation>文件夹中的文件超过 %L1 个。</translation>
    </message>
    <message>
        <source>Choose a smaller folder.</source>
        <translation>请选择较小的文件夹。</translation>
    </message>
    <message>
        <source>The folder holds no files.</source>
        <translation>文件夹中没有文件。</translation>
    </message>
    <message>
        <source>No file in the folder fits %1.</source>
        <translation>文件夹中没有与%1匹配的文件。</translation>
    </message>
    <message>
        <source>Choose a folder with recordings.</source>
        <translation>请选择含有记录的文件夹。</translation>
    </message>
    <message>
        <source>Files that are no recordings (%1) were passed over, such as %2.</source>
        <translation>已略过不是记录的文件（%1），如 %2。</translation>
    </message>
    <message numerus="yes">
        <source>%n trace(s) left out (%1): %2.</source>
        <translation>
            <numerusform>已排除 %n 条波形（%1）：%2。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (day of import)</source>
        <translation>%1（导入日期）</translation>
    </message>
    <message>
        <source>%1 from %2 (%3).</source>
        <translation>%1，来自 %2（%3）。</translation>
    </message>
    <message>
        <source>The patient %1 has no recordings.</source>
        <translation>患者%1没有记录。</translation>
    </message>
    <message>
        <source>Import some first.</source>
        <translation>请先导入记录。</translation>
    </message>
    <message>
        <source>The patient %1 has no visit on %2.</source>
        <translation>患者%1在%2没有就诊。</translation>
    </message>
    <message>
        <source>The visits are: %1.</source>
        <translation>现有就诊：%1。</translation>
    </message>
    <message>
        <source>Applying the model</source>
        <translation>正在应用模型</translation>
    </message>
    <message>
        <source>Auditing the cohort</source>
        <translation>正在审查队列</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>正在检验模型</translation>
    </message>
    <message>
        <source>Saving the model</source>
        <translation>正在保存模型</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>正在读取模型</translation>
    </message>
    <message>
        <source>Views of the ABR</source>
        <translation>ABR 视图</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>各波</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>各项指标</translation>
    </message>
    <message>
        <source>Trend windows</source>
        <translation>趋势窗口</translation>
    </message>
    <message>
        <source>Wave %1</source>
        <translation>%1 波</translation>
    </message>
    <message>
        <source>Trough %1</source>
        <translation>%1 波谷</translation>
    </message>
    <message>
        <source>Ear and level</source>
        <translation>耳别和强度</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>No wave</source>
        <translation>无此波</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>The selected level&apos;s measures</source>
        <translation>所选强度的指标</translation>
    </message>
    <message>
        <source>← Earlier</source>
        <translation>← 前移</translation>
    </message>
    <message>
        <source>Later →</source>
        <translation>后移 →</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>正常值</translation>
    </message>
    <message>
        <source>Measures by ear and level</source>
        <translation>各耳别和强度的指标</translation>
    </message>
    <message>
        <source>Latency by level</source>
        <translation>潜伏期-强度函数</translation>
    </message>
    <message>
        <source>Norms…</source>
        <translation>正常值…</translation>
    </message>
    <message>
        <source>Every trace is left out</source>
        <translation>所有波形均已排除</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>From a cohort…</source>
        <translation>从队列生成…</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>来源(&amp;S)</translation>
    </message>
    <message>
        <source>in dB</source>
        <translation>单位 dB</translation>
    </message>
    <message>
        <source>from the age of</source>
        <translation>起始年龄</translation>
    </message>
    <message>
        <source>Also flag</source>
        <translation>同时标出</translation>
    </message>
    <message>
        <source>ears that differ by over</source>
        <translation>耳间差大于</translation>
    </message>
    <message>
        <source>ms, and a V/I under</source>
        <translation>ms，以及 V/I 小于</translation>
    </message>
    <message>
        <source>Save the norms</source>
        <translation>保存正常值表</translation>
    </message>
    <message>
        <source>Replace the norms %1?</source>
        <translation>要替换正常值表%1吗？</translation>
    </message>
    <message>
        <source>To keep both tables, give this one another name.</source>
        <translation>若要同时保留两个表，请为此表另取名称。</translation>
    </message>
    <message>
        <source>Replace norms</source>
        <translation>替换正常值表</translation>
    </message>
    <message>
        <source>Norms</source>
        <translation>正常值表</translation>
    </message>
    <message>
        <source>Import norms</source>
        <translation>导入正常值表</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Export norms</source>
        <translation>导出正常值表</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>Choose patients with normal hearing. Each counts once, with the marks as you have edited them.</source>
        <translation>请选择听力正常的患者。每人计一次，并采用您编辑后的标记。</translation>
    </message>
    <message>
        <source>Norms from a cohort</source>
        <translation>从队列生成正常值</translation>
    </message>
    <message>
        <source>Compute norms</source>
        <translation>计算正常值</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>计算</translation>
    </message>
    <message>
        <source>Delete the norms %1?</source>
        <translation>要删除正常值表%1吗？</translation>
    </message>
    <message>
        <source>Delete norms</source>
        <translation>删除正常值表</translation>
    </message>
    <message>
        <source>Table of norms</source>
        <translation>所用正常值表</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Reference of the levels</source>
        <translation>强度的基准</translation>
    </message>
    <message>
        <source>Lowest age in years</source>
        <translation>最低年龄（岁）</translation>
    </message>
    <message>
        <source>Largest difference between the ears</source>
        <translation>最大耳间差</translation>
    </message>
    <message>
        <source>Smallest V/I ratio</source>
        <translation>最小 V/I 波幅比</translation>
    </message>
    <message>
        <source>Means and SDs by level</source>
        <translation>各强度的均值和标准差</translation>
    </message>
    <message>
        <source>move wave %1</source>
        <translation>移动 %1 波</translation>
    </message>
    <message>
        <source>remove wave %1</source>
        <translation>移除 %1 波</translation>
    </message>
    <message>
        <source>reset wave %1</source>
        <translation>重置 %1 波</translation>
    </message>
    <message>
        <source>Store the edit</source>
        <translation>保存编辑</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>不滤波</translation>
    </message>
    <message>
        <source>%1–%2 Hz</source>
        <translation>%1–%2 Hz</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>撤销：%1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>重做：%1</translation>
    </message>
    <message>
        <source>Take some back in under Leave traces out.</source>
        <translation>请在“排除波形”中重新纳入部分波形。</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>重复波形</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>重叠显示</translation>
    </message>
    <message>
        <source>Averaged</source>
        <translation>平均显示</translation>
    </message>
    <message>
        <source>Display filter</source>
        <translation>显示滤波</translation>
    </message>
    <message>
        <source>Visit to lay over this one</source>
        <translation>与本次重叠显示的就诊</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>游标</translation>
    </message>
    <message>
        <source>One ear&apos;s traces by level</source>
        <translation>单耳各强度的波形</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Cursor %1, in ms</source>
        <translation>游标 %1，单位为 ms</translation>
    </message>
    <message>
        <source>Leave traces out…</source>
        <translation>排除波形…</translation>
    </message>
    <message>
        <source>This visit alone</source>
        <translation>仅本次就诊</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>对比 %1</translation>
    </message>
    <message>
        <source>2 − 1: %1 ms, %2 µV</source>
        <translation>2 − 1：%1 ms，%2 µV</translation>
    </message>
    <message>
        <source>set the threshold</source>
        <translation>设定阈值</translation>
    </message>
    <message>
        <source>%1 (proposed)</source>
        <translation>%1（建议值）</translation>
    </message>
    <message>
        <source>%1 %2*</source>
        <translation>%1 %2*</translation>
    </message>
    <message>
        <source>No response*</source>
        <translation>无反应*</translation>
    </message>
    <message>
        <source>The visit&apos;s traces</source>
        <translation>本次就诊的波形</translation>
    </message>
    <message>
        <source>The chosen trace among its replicates</source>
        <translation>所选波形及其重复波形</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>叠加次数</translation>
    </message>
    <message>
        <source>Left out because</source>
        <translation>排除原因</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Too noisy</source>
        <translation>噪声太大</translation>
    </message>
    <message>
        <source>Muscle artefact</source>
        <translation>肌电伪迹</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>工频干扰</translation>
    </message>
    <message>
        <source>Wrong setting</source>
        <translation>设置有误</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>Take back in</source>
        <translation>重新纳入</translation>
    </message>
    <message>
        <source>A trace that is left out counts in no mark, measure, result or training. It stays stored, and the report gives the reason.</source>
        <translation>被排除的波形不参与任何标记、指标、结果或训练。它仍会保存，报告中会注明原因。</translation>
    </message>
    <message>
        <source>Leave traces out</source>
        <translation>排除波形</translation>
    </message>
    <message>
        <source>leave traces out</source>
        <translation>波形排除</translation>
    </message>
    <message>
        <source>A trace with its trend windows</source>
        <translation>波形及其趋势窗口</translation>
    </message>
    <message>
        <source>Each window&apos;s four numbers</source>
        <translation>每个窗口的四个数值</translation>
    </message>
    <message>
        <source>%1, in points of the 500 that a model sees</source>
        <translation>%1，以点数计（模型共读取 500 个点）</translation>
    </message>
    <message>
        <source>Window α</source>
        <translation>窗口 α</translation>
    </message>
    <message>
        <source>Step β</source>
        <translation>步长 β</translation>
    </message>
    <message>
        <source>Scope δ</source>
        <translation>范围 δ</translation>
    </message>
    <message>
        <source>Margin μ</source>
        <translation>裕量 μ</translation>
    </message>
    <message>
        <source>%1 files (*.%1)</source>
        <translation>%1 文件 (*.%1)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Language of the report</source>
        <translation>报告语言</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>与界面相同</translation>
    </message>
    <message>
        <source>Cancelled: %1.</source>
        <translation>已取消：%1。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>轮次</translation>
    </message>
    <message>
        <source>ICA components; checked ones are dropped</source>
        <translation>ICA 成分；勾选的将被剔除</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>The component&apos;s first seconds</source>
        <translation>该成分的最初几秒</translation>
    </message>
    <message>
        <source>Dropped and repaired trials</source>
        <translation>已剔除和已修复的试次</translation>
    </message>
    <message>
        <source>ICA components</source>
        <translation>ICA 成分</translation>
    </message>
    <message>
        <source>Double-click a trial to see it.</source>
        <translation>双击试次即可查看。</translation>
    </message>
    <message>
        <source>Choose components</source>
        <translation>选择成分</translation>
    </message>
    <message>
        <source>This cleaning uses no ICA. Choose another under Settings.</source>
        <translation>此去伪迹方法不使用 ICA。请在“设置”中选择其他方法。</translation>
    </message>
    <message>
        <source>There are too few channels, or too little signal, for ICA.</source>
        <translation>通道太少或信号太短，无法进行 ICA。</translation>
    </message>
    <message>
        <source>Checked components are taken out of the signal. The nose is at the top.</source>
        <translation>勾选的成分将从信号中去除。图中鼻尖朝上。</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>eyes</source>
        <translation>眼动</translation>
    </message>
    <message>
        <source>Component %1: %2 of the variance</source>
        <translation>成分 %1：占方差的 %2</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>At its peak (µV)</source>
        <translation>峰值时刻 (µV)</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>成分 %1</translation>
    </message>
    <message>
        <source>Correlation with the eyes: %1</source>
        <translation>与眼电的相关性：%1</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>时刻 (s)</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>试次</translation>
    </message>
    <message>
        <source>Drop log: %1 of %2 trials</source>
        <translation>剔除日志：%1/%2 个试次</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Which runs</source>
        <translation>适用轮次</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>全部轮次</translation>
    </message>
    <message>
        <source>Task and events</source>
        <translation>任务和事件</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>高通滤波</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Low-pass of ERPs</source>
        <translation>ERP 低通滤波</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>陷波</translation>
    </message>
    <message>
        <source>Resample to</source>
        <translation>重采样至</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>与记录时相同</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均参考</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考</translation>
    </message>
    <message>
        <source>They apply to this visit and its report. The imported signal is not changed.</source>
        <translation>这些设置适用于本次就诊及其报告。导入的信号不会改变。</translation>
    </message>
    <message>
        <source>EEG settings</source>
        <translation>EEG 设置</translation>
    </message>
    <message>
        <source>Views of the EEG</source>
        <translation>EEG 视图</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>ERPs</source>
        <translation>ERP</translation>
    </message>
    <message>
        <source>Time-frequency</source>
        <translation>时频</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>组间比较</translation>
    </message>
    <message>
        <source>Events…</source>
        <translation>事件…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>设置…</translation>
    </message>
    <message>
        <source>Analyse the EEG</source>
        <translation>分析 EEG</translation>
    </message>
    <message>
        <source>The analysis was not finished.</source>
        <translation>分析未完成。</translation>
    </message>
    <message>
        <source>Cleaning and analysing the EEG…</source>
        <translation>正在对 EEG 去伪迹并分析…</translation>
    </message>
    <message>
        <source>To see ERPs, say under Events which code is the target.</source>
        <translation>要查看 ERP，请在“事件”中指定哪个事件码是靶刺激。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>比较内容</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>One measure of every patient</source>
        <translation>每位患者的某项指标</translation>
    </message>
    <message>
        <source>Compare analyses every patient of the cohort who has this task (%1), with this visit&apos;s settings.
%2</source>
        <translation>“比较”会按本次就诊的设置，分析队列中做过此任务（%1）的每位患者。
%2</translation>
    </message>
    <message>
        <source>No cohort holds EEG. Import a cohort sheet with two labels to compare its groups.</source>
        <translation>没有含 EEG 的队列。请导入含两个标签的队列表，以进行组间比较。</translation>
    </message>
    <message>
        <source>Compare groups</source>
        <translation>比较各组</translation>
    </message>
    <message>
        <source>Grand averages</source>
        <translation>总平均</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>各组频谱</translation>
    </message>
    <message>
        <source>Export the measures</source>
        <translation>导出指标</translation>
    </message>
    <message>
        <source>Event codes and their meaning</source>
        <translation>事件码及其含义</translation>
    </message>
    <message>
        <source>No events</source>
        <translation>无事件</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Meaning of %1</source>
        <translation>%1 的含义</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Averaged responses</source>
        <translation>平均反应</translation>
    </message>
    <message>
        <source>Scalp map at the cursor</source>
        <translation>游标处的头皮地形图</translation>
    </message>
    <message>
        <source>Kind of map</source>
        <translation>时频图类型</translation>
    </message>
    <message>
        <source>Baseline from −400 to −100 ms</source>
        <translation>基线为 −400 至 −100 ms</translation>
    </message>
    <message>
        <source>No baseline, in dB</source>
        <translation>无基线，dB</translation>
    </message>
    <message>
        <source>No baseline, linear</source>
        <translation>无基线，线性</translation>
    </message>
    <message>
        <source>Decibels over baseline</source>
        <translation>相对基线的分贝值</translation>
    </message>
    <message>
        <source>Scalp map at the pointer</source>
        <translation>指针处的头皮地形图</translation>
    </message>
    <message>
        <source>Time-frequency map</source>
        <translation>时频图</translation>
    </message>
    <message>
        <source>Pale edges are distorted by the trial&apos;s ends.</source>
        <translation>浅色边缘受试次两端影响而失真。</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>频段</translation>
    </message>
    <message>
        <source>Band power over the scalp</source>
        <translation>频段功率的头皮分布</translation>
    </message>
    <message>
        <source>Region or channel</source>
        <translation>脑区或通道</translation>
    </message>
    <message>
        <source>The EEG&apos;s channels</source>
        <translation>EEG 的通道</translation>
    </message>
    <message>
        <source>Space between channels</source>
        <translation>通道间距</translation>
    </message>
    <message>
        <source>Channels in view</source>
        <translation>显示的通道数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>各通道</translation>
    </message>
    <message>
        <source> channels</source>
        <translation> 通道</translation>
    </message>
    <message>
        <source>%1 µV</source>
        <translation>%1 µV</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>As analysed</source>
        <translation>分析用信号</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>导入时信号</translation>
    </message>
    <message>
        <source>Loading the signal…</source>
        <translation>正在加载信号…</translation>
    </message>
    <message>
        <source>Load the signal</source>
        <translation>加载信号</translation>
    </message>
    <message>
        <source>Dropped trials are shaded</source>
        <translation>阴影为已剔除的试次</translation>
    </message>
    <message>
        <source>The signal was not loaded. Come back to this view to try again.</source>
        <translation>信号未加载。重新进入此视图即可重试。</translation>
    </message>
    <message>
        <source>A second cohort</source>
        <translation>第二个队列</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>探查</translation>
    </message>
    <message>
        <source>Views of what was learned</source>
        <translation>学习内容的视图</translation>
    </message>
    <message>
        <source>What is shown</source>
        <translation>显示内容</translation>
    </message>
    <message>
        <source>Export features…</source>
        <translation>导出特征…</translation>
    </message>
    <message>
        <source>Export predictions…</source>
        <translation>导出预测…</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>映射图</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>自编码器</translation>
    </message>
    <message>
        <source>Trend descriptor</source>
        <translation>趋势描述符</translation>
    </message>
    <message>
        <source>EEGNet</source>
        <translation>EEGNet</translation>
    </message>
    <message>
        <source>Right and wrong calls</source>
        <translation>判定正误</translation>
    </message>
    <message>
        <source>No models yet</source>
        <translation>尚无模型</translation>
    </message>
    <message>
        <source>Train one on the Models page, and come back to see what it has learned.</source>
        <translation>请在“模型”页面训练一个模型，再回来查看它学到了什么。</translation>
    </message>
    <message>
        <source>See what a model has learned</source>
        <translation>查看模型学到了什么</translation>
    </message>
    <message>
        <source>Choose a model and a cohort above, then Inspect.</source>
        <translation>请在上方选择模型和队列，然后点击“探查”。</translation>
    </message>
    <message>
        <source>No second cohort</source>
        <translation>无第二个队列</translation>
    </message>
    <message>
        <source>Inspect %1</source>
        <translation>探查%1</translation>
    </message>
    <message>
        <source>Fold %1</source>
        <translation>第 %1 折</translation>
    </message>
    <message>
        <source>%1 (%2) on %3 of %4. All this describes the model, and proves no cause.</source>
        <translation>%1（%2），基于 %3，来自%4。这些都只是对模型的描述，不能证明因果关系。</translation>
    </message>
    <message>
        <source>Make the maps</source>
        <translation>生成映射图</translation>
    </message>
    <message>
        <source>Export features</source>
        <translation>导出特征</translation>
    </message>
    <message>
        <source>Export predictions</source>
        <translation>导出预测</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Dimension, the widest first</source>
        <translation>维度，按分布宽度降序</translation>
    </message>
    <message>
        <source>A sample and its reconstruction</source>
        <translation>样本及其重建</translation>
    </message>
    <message>
        <source>Along one dimension of the code</source>
        <translation>沿编码的某一维度</translation>
    </message>
    <message>
        <source>The labels&apos; mean traces</source>
        <translation>各标签的平均波形</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs</source>
        <translation>趋势描述符的差异所在</translation>
    </message>
    <message>
        <source>The first layer&apos;s spectra</source>
        <translation>第一层的频谱</translation>
    </message>
    <message>
        <source>Spatial patterns</source>
        <translation>空间模式</translation>
    </message>
    <message>
        <source>A spatial pattern</source>
        <translation>单个空间模式</translation>
    </message>
    <message>
        <source>This fold&apos;s spatial patterns, those that it weighs most first</source>
        <translation>此折的空间模式，按权重降序</translation>
    </message>
    <message>
        <source>Time-frequency map of one outcome</source>
        <translation>某类判定结果的时频图</translation>
    </message>
    <message>
        <source>Each trial is called by the folds that never saw its patient. The pale edges are distorted.</source>
        <translation>每个试次由未见过该患者的各折判定。浅色边缘有失真。</translation>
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
        <translation>着色依据</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Map of the raw signals</source>
        <translation>原始信号的映射图</translation>
    </message>
    <message>
        <source>Map of the learned features</source>
        <translation>所学特征的映射图</translation>
    </message>
    <message>
        <source>The waveform of a dot</source>
        <translation>某个点的波形</translation>
    </message>
    <message>
        <source>%1 %2, by %3</source>
        <translation>%1 %2，模型 %3</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>就诊</translation>
    </message>
    <message>
        <source>Level (%1)</source>
        <translation>强度 (%1)</translation>
    </message>
    <message>
        <source>Latency (ms)</source>
        <translation>潜伏期 (ms)</translation>
    </message>
    <message>
        <source>Audiogram</source>
        <translation>听力图</translation>
    </message>
    <message>
        <source>Frequency (kHz)</source>
        <translation>频率 (kHz)</translation>
    </message>
    <message>
        <source>Hearing level (dB HL)</source>
        <translation>听力级 (dB HL)</translation>
    </message>
    <message>
        <source>THI</source>
        <translation>THI</translation>
    </message>
    <message>
        <source>Annoyance</source>
        <translation>烦扰度</translation>
    </message>
    <message>
        <source>Tinnitus pitch</source>
        <translation>耳鸣音调</translation>
    </message>
    <message>
        <source>Wave V</source>
        <translation>V 波</translation>
    </message>
    <message>
        <source>I–V interval</source>
        <translation>I–V 波间期</translation>
    </message>
    <message>
        <source>Size of wave I</source>
        <translation>I 波波幅</translation>
    </message>
    <message>
        <source>V/I ratio</source>
        <translation>V/I 波幅比</translation>
    </message>
    <message>
        <source>ABR threshold</source>
        <translation>ABR 阈值</translation>
    </message>
    <message>
        <source>Model&apos;s probability</source>
        <translation>模型概率</translation>
    </message>
    <message>
        <source>THI, 0 to 100</source>
        <translation>THI，0 至 100</translation>
    </message>
    <message>
        <source>Annoyance, 0 to 10</source>
        <translation>烦扰度，0 至 10</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>音调 (Hz)</translation>
    </message>
    <message>
        <source>Interval (ms)</source>
        <translation>波间期 (ms)</translation>
    </message>
    <message>
        <source>Amplitude (µV)</source>
        <translation>波幅 (µV)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>强度 (dB)</translation>
    </message>
    <message>
        <source>%1 (? inconclusive)</source>
        <translation>%1（? 表示无法判定）</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>概率 (%)</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>No trials</source>
        <translation>无试次</translation>
    </message>
    <message>
        <source>Against the baseline (dB)</source>
        <translation>相对基线 (dB)</translation>
    </message>
    <message>
        <source>Power ratio (dB)</source>
        <translation>功率比 (dB)</translation>
    </message>
    <message>
        <source>Power (dB re 1 µV²)</source>
        <translation>功率 (dB re 1 µV²)</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>相干性</translation>
    </message>
    <message>
        <source>Power (µV²)</source>
        <translation>功率 (µV²)</translation>
    </message>
    <message>
        <source>Target − standard</source>
        <translation>靶刺激 − 标准刺激</translation>
    </message>
    <message>
        <source>Time after the stimulus (ms)</source>
        <translation>刺激后时间 (ms)</translation>
    </message>
    <message>
        <source>%1, %2 ms</source>
        <translation>%1，%2 ms</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>总功率</translation>
    </message>
    <message>
        <source>Evoked power</source>
        <translation>诱发功率</translation>
    </message>
    <message>
        <source>Inter-trial coherence</source>
        <translation>试次间相干性</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>频率 (Hz)</translation>
    </message>
    <message>
        <source>%1 Hz, %2 ms</source>
        <translation>%1 Hz，%2 ms</translation>
    </message>
    <message>
        <source>Power density (dB re 1 µV²/Hz)</source>
        <translation>功率密度 (dB re 1 µV²/Hz)</translation>
    </message>
    <message>
        <source>%1, %2 to %3 Hz</source>
        <translation>%1，%2 至 %3 Hz</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Effect by band</source>
        <translation>各频段的影响</translation>
    </message>
    <message>
        <source>%1 · Effect by time</source>
        <translation>%1 · 各时段的影响</translation>
    </message>
    <message>
        <source>Typical</source>
        <translation>典型信号</translation>
    </message>
    <message>
        <source>This patient</source>
        <translation>此患者</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>时间 (ms)</translation>
    </message>
    <message>
        <source>Power (dB)</source>
        <translation>功率 (dB)</translation>
    </message>
    <message>
        <source>Effect on the score</source>
        <translation>对评分的影响</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>影响</translation>
    </message>
    <message>
        <source>Effect by channel</source>
        <translation>各通道的影响</translation>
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
        <translation>第 %1 折学到的表示</translation>
    </message>
    <message>
        <source>The raw signals</source>
        <translation>原始信号</translation>
    </message>
    <message>
        <source>t-SNE %1</source>
        <translation>t-SNE %1</translation>
    </message>
    <message>
        <source>Along dimension %1 of the code</source>
        <translation>沿编码的第 %1 维</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Rebuilt</source>
        <translation>重建</translation>
    </message>
    <message>
        <source>%1 SD</source>
        <translation>%1 SD</translation>
    </message>
    <message>
        <source>Scaled amplitude</source>
        <translation>缩放后的波幅</translation>
    </message>
    <message>
        <source>Each band&apos;s channels, from delta to gamma</source>
        <translation>各频段的通道，从 δ 到 γ</translation>
    </message>
    <message>
        <source>Log power</source>
        <translation>对数功率</translation>
    </message>
    <message>
        <source>Mean traces</source>
        <translation>平均波形</translation>
    </message>
    <message>
        <source>Where the trend descriptor differs: green is larger in %1</source>
        <translation>趋势描述符的差异所在：绿色表示%1中更大</translation>
    </message>
    <message>
        <source>2 × AUC − 1, by patient</source>
        <translation>2 × AUC − 1，按患者</translation>
    </message>
    <message>
        <source>In each window</source>
        <translation>每个窗口内</translation>
    </message>
    <message>
        <source>Rises</source>
        <translation>上升次数</translation>
    </message>
    <message>
        <source>Risen</source>
        <translation>上升幅度</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>下降次数</translation>
    </message>
    <message>
        <source>Fallen</source>
        <translation>下降幅度</translation>
    </message>
    <message numerus="yes">
        <source>The first layer&apos;s spectra: mean and standard error of %n fold(s)</source>
        <translation>
            <numerusform>第一层的频谱：%n 折的均值和标准误</numerusform>
        </translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Kernels</source>
        <translation>卷积核</translation>
    </message>
    <message>
        <source>Feature maps</source>
        <translation>特征图</translation>
    </message>
    <message>
        <source>Relative power</source>
        <translation>相对功率</translation>
    </message>
    <message>
        <source>Relative size</source>
        <translation>相对大小</translation>
    </message>
    <message>
        <source>Filter %1, %2 Hz</source>
        <translation>滤波器 %1，%2 Hz</translation>
    </message>
    <message>
        <source>True positives</source>
        <translation>真阳性</translation>
    </message>
    <message>
        <source>False negatives</source>
        <translation>假阴性</translation>
    </message>
    <message>
        <source>False positives</source>
        <translation>假阳性</translation>
    </message>
    <message>
        <source>True negatives</source>
        <translation>真阴性</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n trial(s)</source>
        <translation>
            <numerusform>%1，%n 个试次</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, AUC %2</source>
        <translation>%1，AUC %2</translation>
    </message>
    <message>
        <source>R, right ears</source>
        <translation>R，右耳</translation>
    </message>
    <message>
        <source>L, left ears</source>
        <translation>L，左耳</translation>
    </message>
    <message>
        <source>Mean ± standard error</source>
        <translation>均值 ± 标准误</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>汇总</translation>
    </message>
    <message>
        <source>Per fold</source>
        <translation>各折</translation>
    </message>
    <message>
        <source>Mean of folds</source>
        <translation>各折均值</translation>
    </message>
    <message>
        <source>Per ear</source>
        <translation>按耳别</translation>
    </message>
    <message>
        <source>Latest check</source>
        <translation>最近一次检验</translation>
    </message>
    <message>
        <source>ROC on unseen patients</source>
        <translation>未见患者的 ROC</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − 特异度</translation>
    </message>
    <message>
        <source>All folds</source>
        <translation>全部折</translation>
    </message>
    <message>
        <source>ROC on %1</source>
        <translation>%1上的 ROC</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Stated probability</source>
        <translation>预测概率</translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation>实际比例</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>各耳</translation>
    </message>
    <message>
        <source>How the trials spread</source>
        <translation>试次的分布</translation>
    </message>
    <message>
        <source>Probability of %1 (%)</source>
        <translation>%1的概率 (%)</translation>
    </message>
    <message>
        <source>Label loss by fold</source>
        <translation>各折的标签损失</translation>
    </message>
    <message>
        <source>Cross-entropy (nats)</source>
        <translation>交叉熵 (nats)</translation>
    </message>
    <message>
        <source>Validation patients</source>
        <translation>验证集患者</translation>
    </message>
    <message>
        <source>Training patients</source>
        <translation>训练集患者</translation>
    </message>
    <message>
        <source>Fold %1: %2</source>
        <translation>第 %1 折：%2</translation>
    </message>
    <message>
        <source>Left to right (head radii)</source>
        <translation>从左到右 (头半径)</translation>
    </message>
    <message>
        <source>Back to front (head radii)</source>
        <translation>从后到前 (头半径)</translation>
    </message>
    <message>
        <source>A scalp map needs
%1 channels with 10-10 names.</source>
        <translation>头皮地形图需要
%1 个按 10-10 系统命名的通道。</translation>
    </message>
    <message>
        <source>%1 %2, mean</source>
        <translation>%1 %2，均值</translation>
    </message>
    <message>
        <source>%1, half %2</source>
        <translation>%1，半数平均 %2</translation>
    </message>
    <message>
        <source>Wave %1, %2</source>
        <translation>%1 波，%2</translation>
    </message>
    <message>
        <source>Trough after wave %1, %2</source>
        <translation>%1 波后的波谷，%2</translation>
    </message>
    <message>
        <source>Recordings&apos; AUC</source>
        <translation>记录的 AUC</translation>
    </message>
    <message>
        <source>Samples&apos; AUC</source>
        <translation>样本的 AUC</translation>
    </message>
    <message>
        <source>Mean AUC per recording</source>
        <translation>按记录计的平均 AUC</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>The best cells&apos; first run</source>
        <translation>最佳单元的第一次运行</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>上升</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>下降</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>波峰</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>波谷</translation>
    </message>
    <message>
        <source>Window (ms)</source>
        <translation>时间窗 (ms)</translation>
    </message>
    <message>
        <source>Risen (µV)</source>
        <translation>上升幅度 (µV)</translation>
    </message>
    <message>
        <source>Fallen (µV)</source>
        <translation>下降幅度 (µV)</translation>
    </message>
    <message>
        <source>Unit of the values</source>
        <translation>数值的单位</translation>
    </message>
    <message>
        <source>Channels and their kinds</source>
        <translation>通道及其类型</translation>
    </message>
    <message>
        <source>Do not store</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Values are in</source>
        <translation>数值单位</translation>
    </message>
    <message>
        <source>born %1</source>
        <translation>生于%1</translation>
    </message>
    <message>
        <source>Patient: %1</source>
        <translation>患者：%1</translation>
    </message>
    <message>
        <source>Kind of %1</source>
        <translation>%1 的类型</translation>
    </message>
    <message>
        <source>Import recordings or a cohort sheet</source>
        <translation>导入记录或队列表</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>导入文件夹</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Read files</source>
        <translation>读取文件</translation>
    </message>
    <message>
        <source>Demonstration clinic</source>
        <translation>演示门诊</translation>
    </message>
    <message>
        <source>Patient of all recordings</source>
        <translation>所有记录所属的患者</translation>
    </message>
    <message>
        <source>Recordings to import</source>
        <translation>要导入的记录</translation>
    </message>
    <message>
        <source>What could not be read</source>
        <translation>无法读取的内容</translation>
    </message>
    <message>
        <source>Import the rest</source>
        <translation>导入其余部分</translation>
    </message>
    <message>
        <source>As in each row</source>
        <translation>按各行所列</translation>
    </message>
    <message>
        <source>None; needed only for training</source>
        <translation>无；仅训练时需要</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>患者(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Cohort</source>
        <translation>队列(&amp;C)</translation>
    </message>
    <message>
        <source>Nothing is stored yet. Double-click a cell to correct it.</source>
        <translation>尚未保存任何内容。双击单元格即可更正。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>today</source>
        <translation>今天</translation>
    </message>
    <message numerus="yes">
        <source>The events are set for %n more file(s) like this.</source>
        <translation>
            <numerusform>已为另外 %n 个同类文件设置事件。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is no date.</source>
        <translation>%1不是有效日期。</translation>
    </message>
    <message numerus="yes">
        <source>Import %n recording(s)</source>
        <translation>
            <numerusform>导入 %n 份记录</numerusform>
        </translation>
    </message>
    <message>
        <source>As read</source>
        <translation>按读取结果</translation>
    </message>
    <message>
        <source>Only files that fit</source>
        <translation>仅限匹配的文件</translation>
    </message>
    <message>
        <source>Where the patient stands in a file&apos;s path</source>
        <translation>患者编号在文件路径中的位置</translation>
    </message>
    <message>
        <source>Where the label stands in a file&apos;s path</source>
        <translation>标签在文件路径中的位置</translation>
    </message>
    <message>
        <source>Rules that rename the labels</source>
        <translation>标签重命名规则</translation>
    </message>
    <message>
        <source>All, or a pattern such as %1</source>
        <translation>全部，或匹配模式，如 %1</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>例如 %1</translation>
    </message>
    <message>
        <source>&amp;Only files</source>
        <translation>仅限文件(&amp;O)</translation>
    </message>
    <message>
        <source>Patient &amp;from</source>
        <translation>患者取自(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Label from</source>
        <translation>标签取自(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Rename labels</source>
        <translation>重命名标签(&amp;R)</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>日期顺序</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未指定</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>Sample rate of tables with no times</source>
        <translation>无时间列表格的采样率</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>字符编码</translation>
    </message>
    <message>
        <source>As guessed</source>
        <translation>自动推测</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Does the day or the month come first in %1?</source>
        <translation>%1中是日在前还是月在前？</translation>
    </message>
    <message>
        <source>The recording&apos;s waveforms</source>
        <translation>记录的波形图</translation>
    </message>
    <message>
        <source>The recording&apos;s traces</source>
        <translation>记录的各条波形</translation>
    </message>
    <message>
        <source>Time of the stimulus</source>
        <translation>刺激时刻</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Stimulus is at</source>
        <translation>刺激位于</translation>
    </message>
    <message>
        <source>Span (ms)</source>
        <translation>时段 (ms)</translation>
    </message>
    <message>
        <source>Rate (kHz)</source>
        <translation>采样率 (kHz)</translation>
    </message>
    <message>
        <source>%1 with no label</source>
        <translation>%1 份无标签</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1，%2：%3</translation>
    </message>
    <message>
        <source>The cohort&apos;s recordings and labels</source>
        <translation>队列的记录和标签</translation>
    </message>
    <message>
        <source>Label for the selected recordings</source>
        <translation>所选记录的标签</translation>
    </message>
    <message>
        <source>Export measures…</source>
        <translation>导出指标…</translation>
    </message>
    <message>
        <source>Label the selection</source>
        <translation>为所选项设置标签</translation>
    </message>
    <message>
        <source>A label, or none to leave out of training</source>
        <translation>输入标签；留空则不参与训练</translation>
    </message>
    <message>
        <source>Change labels</source>
        <translation>更改标签</translation>
    </message>
    <message>
        <source>Export the ABR measures</source>
        <translation>导出 ABR 指标</translation>
    </message>
    <message>
        <source>Export the cohort</source>
        <translation>导出队列</translation>
    </message>
    <message>
        <source>Save the key to the pseudonyms beside the folder</source>
        <translation>在文件夹旁保存假名对照表</translation>
    </message>
    <message>
        <source>Choose the place…</source>
        <translation>选择位置…</translation>
    </message>
    <message>
        <source>Delete the cohort %1?</source>
        <translation>要删除队列%1吗？</translation>
    </message>
    <message>
        <source>Its labels go with it. Its patients, recordings and models stay.</source>
        <translation>其标签将一并删除。其患者、记录和模型会保留。</translation>
    </message>
    <message>
        <source>Delete cohort</source>
        <translation>删除队列</translation>
    </message>
    <message>
        <source>Metrics on unseen patients</source>
        <translation>未见患者上的性能指标</translation>
    </message>
    <message>
        <source>By fold</source>
        <translation>按折</translation>
    </message>
    <message>
        <source>By sex and age</source>
        <translation>按性别和年龄</translation>
    </message>
    <message>
        <source>ROC curves</source>
        <translation>ROC 曲线</translation>
    </message>
    <message>
        <source>The model&apos;s ROC curve</source>
        <translation>模型的 ROC 曲线</translation>
    </message>
    <message>
        <source>What the confusion matrix counts</source>
        <translation>混淆矩阵的计数单位</translation>
    </message>
    <message>
        <source>Confusion matrix</source>
        <translation>混淆矩阵</translation>
    </message>
    <message>
        <source>Model card</source>
        <translation>模型卡</translation>
    </message>
    <message>
        <source>Views of the model</source>
        <translation>模型视图</translation>
    </message>
    <message>
        <source>Called %1</source>
        <translation>判为 %1</translation>
    </message>
    <message>
        <source>Is %1</source>
        <translation>实为 %1</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>各模型</translation>
    </message>
    <message>
        <source>Import a cohort sheet…</source>
        <translation>导入队列表…</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>导入文件夹…</translation>
    </message>
    <message>
        <source>No cohorts yet</source>
        <translation>尚无队列</translation>
    </message>
    <message>
        <source>Cohorts and training</source>
        <translation>队列与训练</translation>
    </message>
    <message>
        <source>Saved models</source>
        <translation>已保存的模型</translation>
    </message>
    <message>
        <source>Check on a cohort…</source>
        <translation>在队列上检验…</translation>
    </message>
    <message>
        <source>Load a model file…</source>
        <translation>加载模型文件…</translation>
    </message>
    <message>
        <source>Save to a file…</source>
        <translation>保存到文件…</translation>
    </message>
    <message>
        <source>Train one under Cohorts and training, or load a file that another clinic has sent.</source>
        <translation>请在“队列与训练”中训练模型，或加载其他机构发来的文件。</translation>
    </message>
    <message>
        <source>%1 · AUC %2</source>
        <translation>%1 · AUC %2</translation>
    </message>
    <message>
        <source>Measures %1 on your own labelled patients, whom it has never met, and saves the result on its card.</source>
        <translation>在您自己带标签、且模型从未见过的患者上评估%1，并将结果保存到其模型卡。</translation>
    </message>
    <message>
        <source>Check the model</source>
        <translation>检验模型</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>检验%1</translation>
    </message>
    <message>
        <source>The check is on the model&apos;s card.</source>
        <translation>检验结果已写入模型卡。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>Load a model file</source>
        <translation>加载模型文件</translation>
    </message>
    <message>
        <source>Model files (*.safetensors);;All files (*)</source>
        <translation>模型文件 (*.safetensors);;所有文件 (*)</translation>
    </message>
    <message>
        <source>To use it, open a patient and press Compute result.</source>
        <translation>要使用它，请打开一位患者并点击“计算结果”。</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>保存模型</translation>
    </message>
    <message>
        <source>Delete the model %1?</source>
        <translation>要删除模型%1吗？</translation>
    </message>
    <message>
        <source>The results that it gave are kept.</source>
        <translation>它给出的结果会保留。</translation>
    </message>
    <message>
        <source>Delete model</source>
        <translation>删除模型</translation>
    </message>
    <message>
        <source>Kind of model</source>
        <translation>模型类型</translation>
    </message>
    <message>
        <source>Positive label</source>
        <translation>阳性标签</translation>
    </message>
    <message>
        <source>Name of the model</source>
        <translation>模型名称</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>折数</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Audit the cohort</source>
        <translation>审查队列</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Loss during training</source>
        <translation>训练过程中的损失</translation>
    </message>
    <message>
        <source>&amp;Signal</source>
        <translation>信号(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>类型(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Positive label</source>
        <translation>阳性标签(&amp;P)</translation>
    </message>
    <message>
        <source>Train a model</source>
        <translation>训练模型</translation>
    </message>
    <message>
        <source>Folds of patients</source>
        <translation>按患者分折</translation>
    </message>
    <message>
        <source>Leave one pair out</source>
        <translation>留一对法</translation>
    </message>
    <message>
        <source>Hold 30% out</source>
        <translation>留出 30%</translation>
    </message>
    <message>
        <source>Test on %1</source>
        <translation>在%1上测试</translation>
    </message>
    <message>
        <source>A model needs exactly two labels. Edit them in the cohort&apos;s table.</source>
        <translation>模型需要恰好两个标签。请在队列的表格中编辑标签。</translation>
    </message>
    <message>
        <source>Each fold&apos;s loss appears here while the network trains.</source>
        <translation>网络训练期间，此处会显示每一折的损失。</translation>
    </message>
    <message>
        <source>Press Train. The cohort is audited, and the model opens under Saved models.</source>
        <translation>请点击“训练”。队列会先经过审查，模型随后在“已保存的模型”中打开。</translation>
    </message>
    <message>
        <source>Hide advanced</source>
        <translation>隐藏高级选项</translation>
    </message>
    <message>
        <source>Audit %1</source>
        <translation>审查%1</translation>
    </message>
    <message>
        <source>Train %1</source>
        <translation>训练%1</translation>
    </message>
    <message>
        <source>Clinician&apos;s conclusion</source>
        <translation>临床医生结论</translation>
    </message>
    <message>
        <source>Clinician&apos;s name</source>
        <translation>临床医生姓名</translation>
    </message>
    <message>
        <source>Your own reading of this visit. The report keeps it apart from the model&apos;s output.</source>
        <translation>您对本次就诊的判读。报告会将其与模型输出分开列出。</translation>
    </message>
    <message>
        <source>Saved on %1</source>
        <translation>保存于%1</translation>
    </message>
    <message>
        <source>Save the conclusion</source>
        <translation>保存结论</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>What to follow over the visits</source>
        <translation>历次就诊的随访指标</translation>
    </message>
    <message>
        <source>Results over all visits</source>
        <translation>历次就诊的结果</translation>
    </message>
    <message>
        <source>The course over the visits</source>
        <translation>历次就诊的变化</translation>
    </message>
    <message>
        <source>What moved the result</source>
        <translation>影响结果的因素</translation>
    </message>
    <message>
        <source>History or explanation</source>
        <translation>历史或解释</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Patient id</source>
        <translation>患者编号</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>出生日期</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>性别</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>&amp;Id</source>
        <translation>编号(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Birth date</source>
        <translation>出生日期(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Sex</source>
        <translation>性别(&amp;S)</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>备注(&amp;O)</translation>
    </message>
    <message>
        <source>Add patient</source>
        <translation>添加患者</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>编辑患者</translation>
    </message>
    <message>
        <source>%1 is no birth date.</source>
        <translation>%1不是有效的出生日期。</translation>
    </message>
    <message>
        <source>Views of the visit</source>
        <translation>就诊视图</translation>
    </message>
    <message>
        <source>Add recordings…</source>
        <translation>添加记录…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation>合并…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>详情…</translation>
    </message>
    <message>
        <source>New visit…</source>
        <translation>新建就诊…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>No recordings yet</source>
        <translation>尚无记录</translation>
    </message>
    <message>
        <source>Choose Add recordings to import this patient&apos;s ABR or EEG, or note a visit without any.</source>
        <translation>请点击“添加记录”导入此患者的 ABR 或 EEG，或登记一次没有记录的就诊。</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>导出报告(&amp;E)…</translation>
    </message>
    <message>
        <source>Preview and &amp;print…</source>
        <translation>预览并打印(&amp;P)…</translation>
    </message>
    <message>
        <source>Search patients</source>
        <translation>搜索患者</translation>
    </message>
    <message>
        <source>Search by id or name</source>
        <translation>按编号或姓名搜索</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>No patient matches</source>
        <translation>没有匹配的患者</translation>
    </message>
    <message>
        <source>Try a part of the id or of the name.</source>
        <translation>请尝试输入编号或姓名的一部分。</translation>
    </message>
    <message>
        <source>Import recordings…</source>
        <translation>导入记录…</translation>
    </message>
    <message>
        <source>Create the demonstration clinic</source>
        <translation>创建演示门诊</translation>
    </message>
    <message>
        <source>Welcome to Aurium</source>
        <translation>欢迎使用 Aurium</translation>
    </message>
    <message>
        <source>There are no patients yet. Import ABR, EEG or a cohort sheet, or drop them here.

To look around first, create a demonstration clinic of simulated patients, with a model and results.</source>
        <translation>尚无患者。请导入 ABR、EEG 或队列表，或将其拖放到此处。

若想先体验一下，可创建演示门诊，其中包含模拟患者、模型和结果。</translation>
    </message>
    <message>
        <source>Id of the other record</source>
        <translation>另一份档案的编号</translation>
    </message>
    <message>
        <source>This record</source>
        <translation>本档案</translation>
    </message>
    <message>
        <source>&amp;Other record&apos;s id</source>
        <translation>另一档案的编号(&amp;O)</translation>
    </message>
    <message>
        <source>All that the other record holds moves here, and its id goes into the notes. This cannot be undone.</source>
        <translation>另一份档案的全部内容将移至此处，其编号会记入备注。此操作无法撤销。</translation>
    </message>
    <message>
        <source>Merge records</source>
        <translation>合并档案</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Delete patient</source>
        <translation>删除患者</translation>
    </message>
    <message>
        <source>Delete the patient %1?</source>
        <translation>要删除患者%1吗？</translation>
    </message>
    <message>
        <source>Report preview</source>
        <translation>报告预览</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Print the report</source>
        <translation>打印报告</translation>
    </message>
    <message>
        <source>The report has gone to the printer.</source>
        <translation>报告已发送至打印机。</translation>
    </message>
    <message>
        <source>The report&apos;s pages</source>
        <translation>报告页面</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>导出报告</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>Compute result</source>
        <translation>计算结果</translation>
    </message>
    <message>
        <source>%1: the model learned from no real patient</source>
        <translation>%1：该模型未从任何真实患者学习</translation>
    </message>
    <message>
        <source>Visit details</source>
        <translation>就诊详情</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>导出报告…</translation>
    </message>
    <message>
        <source>No result for this visit yet</source>
        <translation>本次就诊尚无结果</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>预览…</translation>
    </message>
    <message>
        <source>This visit has no recordings. Choose Add recordings, or another visit.</source>
        <translation>本次就诊没有记录。请点击“添加记录”，或选择其他就诊。</translation>
    </message>
    <message>
        <source>Train an %1 model or load a model file on the Models page. The recordings and the report are there without one.</source>
        <translation>请在“模型”页面训练 %1 模型或加载模型文件。没有模型也可查看记录和报告。</translation>
    </message>
    <message>
        <source>Choose a model above, then Compute result.</source>
        <translation>请在上方选择模型，然后点击“计算结果”。</translation>
    </message>
    <message>
        <source>The result is stored.</source>
        <translation>结果已保存。</translation>
    </message>
    <message>
        <source>%1: give a number from %2 to %3, or leave it empty.</source>
        <translation>%1：请填写 %2 至 %3 之间的数，或留空。</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1，%2 Hz 处</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Side of the tinnitus</source>
        <translation>耳鸣侧别</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音调</translation>
    </message>
    <message>
        <source>Therapy</source>
        <translation>治疗</translation>
    </message>
    <message>
        <source>Delete visit…</source>
        <translation>删除就诊…</translation>
    </message>
    <message>
        <source>Tinnitus &amp;side</source>
        <translation>耳鸣侧别(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pitch (Hz)</source>
        <translation>音调(&amp;P) (Hz)</translation>
    </message>
    <message>
        <source>T&amp;HI (0 to 100)</source>
        <translation>THI(&amp;H) (0 至 100)</translation>
    </message>
    <message>
        <source>&amp;Annoyance (0 to 10)</source>
        <translation>烦扰度(&amp;A) (0 至 10)</translation>
    </message>
    <message>
        <source>Audiogram (dB HL)</source>
        <translation>听力图 (dB HL)</translation>
    </message>
    <message>
        <source>&amp;Therapy</source>
        <translation>治疗(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>备注(&amp;N)</translation>
    </message>
    <message>
        <source>New visit</source>
        <translation>新建就诊</translation>
    </message>
    <message>
        <source>Delete the visit of %1?</source>
        <translation>要删除%1的就诊吗？</translation>
    </message>
    <message>
        <source>Its details and conclusion go too.</source>
        <translation>其详情和结论将一并删除。</translation>
    </message>
    <message>
        <source>Delete visit</source>
        <translation>删除就诊</translation>
    </message>
    <message>
        <source>Zoom and export</source>
        <translation>缩放和导出</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>重置缩放</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>导出图表</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>导出为 %1…</translation>
    </message>
    <message>
        <source> at %1, %2</source>
        <translation> 位于 %1，%2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (set by the clinician)</source>
        <translation>%1阈值：%2（临床医生设定）</translation>
    </message>
    <message>
        <source>%1 threshold: %2 (proposed)</source>
        <translation>%1阈值：%2（建议值）</translation>
    </message>
    <message>
        <source>Waves and thresholds</source>
        <translation>各波与阈值</translation>
    </message>
    <message>
        <source>Replicates are drawn faint behind their mean. Hollow marks are automatic.</source>
        <translation>重复波形以浅色绘于其平均波形之后。空心标记为自动标记。</translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation>记录条件：%1</translation>
    </message>
    <message>
        <source>Annoy.</source>
        <translation>烦扰</translation>
    </message>
    <message>
        <source>ABR thresholds</source>
        <translation>各耳 ABR 阈值</translation>
    </message>
    <message>
        <source>Model output</source>
        <translation>模型输出</translation>
    </message>
    <message>
        <source>There is no earlier visit.</source>
        <translation>没有既往就诊。</translation>
    </message>
    <message>
        <source>EEG: %1</source>
        <translation>EEG：%1</translation>
    </message>
    <message>
        <source>It could not be analysed. %1</source>
        <translation>无法分析。%1</translation>
    </message>
    <message>
        <source>About the model %1</source>
        <translation>关于模型%1</translation>
    </message>
    <message>
        <source>Model output for the %1</source>
        <translation>%1 的模型输出</translation>
    </message>
    <message>
        <source>No model has been applied to this visit.</source>
        <translation>本次就诊尚未应用任何模型。</translation>
    </message>
    <message>
        <source>The printer does not take the page.</source>
        <translation>打印机未接收该页面。</translation>
    </message>
    <message>
        <source>Check it, or export a PDF.</source>
        <translation>请检查打印机，或导出 PDF。</translation>
    </message>
    <message>
        <source>Version %1.</source>
        <translation>版本 %1。</translation>
    </message>
    <message>
        <source>Auditory brainstem response</source>
        <translation>听性脑干反应</translation>
    </message>
    <message>
        <source>Electroencephalogram</source>
        <translation>脑电图</translation>
    </message>
    <message>
        <source>Auditory brainstem response and EEG</source>
        <translation>听性脑干反应与 EEG</translation>
    </message>
    <message>
        <source>%1, visit of %2</source>
        <translation>%1，就诊日期 %2</translation>
    </message>
    <message>
        <source>%1: this is no real patient</source>
        <translation>%1：这不是真实患者</translation>
    </message>
    <message>
        <source>Report made on %1</source>
        <translation>报告生成于%1</translation>
    </message>
    <message>
        <source>Age and sex</source>
        <translation>年龄和性别</translation>
    </message>
    <message>
        <source>Written on %1.</source>
        <translation>撰写于%1。</translation>
    </message>
    <message>
        <source>Clinician</source>
        <translation>临床医生</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>记录 %1</translation>
    </message>
    <message>
        <source>Study: %1</source>
        <translation>研究：%1</translation>
    </message>
    <message>
        <source>%1: these figures support no claim of accuracy</source>
        <translation>%1：这些数值不能作为准确性的依据</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
    <message>
        <source>Follow the des&amp;ktop</source>
        <translation>跟随桌面(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>备份列表</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>创建时间</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Out of reach</source>
        <translation>无法访问</translation>
    </message>
    <message>
        <source>Daily backups to keep</source>
        <translation>每日备份保留份数</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>备份(&amp;B)…</translation>
    </message>
    <message>
        <source>Backups and &amp;restore…</source>
        <translation>备份与恢复(&amp;R)…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Daily backup</source>
        <translation>每日备份</translation>
    </message>
    <message>
        <source>The daily backup has been made.</source>
        <translation>每日备份已完成。</translation>
    </message>
    <message>
        <source>Restore another file…</source>
        <translation>从其他文件恢复…</translation>
    </message>
    <message>
        <source>Daily backups are kept in %1. They are on the same disk as the database, so back up to another one too.</source>
        <translation>每日备份保存在 %1。它们与数据库位于同一磁盘，因此请另外备份到其他磁盘。</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>A job is still running. Wait for it, or cancel it.</source>
        <translation>仍有作业在运行。请等待其完成，或将其取消。</translation>
    </message>
    <message>
        <source>Go back to %1?</source>
        <translation>要恢复到 %1 吗？</translation>
    </message>
    <message>
        <source>All that was added since leaves the database, and patients who were deleted since come back. The present state is backed up first.</source>
        <translation>此后添加的全部内容将从数据库中移除，此后删除的患者将会恢复。会先备份当前状态。</translation>
    </message>
    <message>
        <source>This is no picture that can be read (%1).</source>
        <translation>这不是可读取的图片（%1）。</translation>
    </message>
    <message>
        <source>Save the logo as PNG or JPEG.</source>
        <translation>请将徽标保存为 PNG 或 JPEG。</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>徽标</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>机构</translation>
    </message>
    <message>
        <source>Printed at the top of every report</source>
        <translation>打印在每份报告的顶部</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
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
        <translation>机构(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>纸张(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>Report settings</source>
        <translation>报告设置</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Find patient</source>
        <translation>查找患者(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>刷新(&amp;R)</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>语言(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Patients</source>
        <translation>患者(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Models</source>
        <translation>模型(&amp;M)</translation>
    </message>
    <message>
        <source>F&amp;eatures</source>
        <translation>特征(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Studies</source>
        <translation>研究(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>导入文件(&amp;I)…</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>导入文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Add patient…</source>
        <translation>添加患者(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Load a model file…</source>
        <translation>加载模型文件(&amp;L)…</translation>
    </message>
    <message>
        <source>Report &amp;settings…</source>
        <translation>报告设置(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Aurium</source>
        <translation>关于 Aurium(&amp;A)</translation>
    </message>
    <message>
        <source>About Aurium</source>
        <translation>关于 Aurium</translation>
    </message>
    <message>
        <source>Aurium %1, free software under the GNU GPL, version 3 or later.</source>
        <translation>Aurium %1，依据 GNU GPL 第 3 版或更高版本发布的自由软件。</translation>
    </message>
    <message>
        <source>Database: %1</source>
        <translation>数据库：%1</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>A job or a dialog is open, so the language changes at the next start.</source>
        <translation>有作业正在运行或对话框未关闭，语言将在下次启动时切换。</translation>
    </message>
    <message>
        <source>A job is still running. Quit all the same?</source>
        <translation>仍有作业在运行。仍要退出吗？</translation>
    </message>
    <message>
        <source>It will be cancelled, and nothing of it is stored.</source>
        <translation>该作业将被取消，其内容不会保存。</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>本手册为英文版。</translation>
    </message>
    <message>
        <source>%1 is missing. Install Aurium again.</source>
        <translation>缺少 %1。请重新安装 Aurium。</translation>
    </message>
    <message>
        <source>Submit to Slurm</source>
        <translation>提交到 Slurm</translation>
    </message>
    <message>
        <source>Show finished</source>
        <translation>显示已完成</translation>
    </message>
    <message>
        <source>Part of the study</source>
        <translation>研究的部分</translation>
    </message>
    <message>
        <source>The cells&apos; results</source>
        <translation>各单元的结果</translation>
    </message>
    <message>
        <source>Heat map of the cells</source>
        <translation>单元热图</translation>
    </message>
    <message>
        <source>ROC curves of the best cells</source>
        <translation>最佳单元的 ROC 曲线</translation>
    </message>
    <message>
        <source>Needs sbatch on this computer. The cluster gets a pseudonymised copy of the cohort.</source>
        <translation>需要本机装有 sbatch。集群将获得队列的假名化副本。</translation>
    </message>
    <message>
        <source>Compare models and settings</source>
        <translation>比较模型和设置</translation>
    </message>
    <message>
        <source>A study compares models on labelled recordings. Import a cohort sheet first.</source>
        <translation>研究用于在带标签的记录上比较模型。请先导入队列表。</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>研究%1</translation>
    </message>
    <message>
        <source>Slurm has the job %1. Show finished gathers its cells.</source>
        <translation>Slurm 已接收作业 %1。点击“显示已完成”可汇总其单元。</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Test on</source>
        <translation>测试集</translation>
    </message>
    <message>
        <source>The study file</source>
        <translation>研究文件</translation>
    </message>
    <message>
        <source>Check of the study</source>
        <translation>研究的检查结果</translation>
    </message>
    <message>
        <source>Folder for the results</source>
        <translation>结果文件夹</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>文件夹…</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>打开研究</translation>
    </message>
    <message>
        <source>Studies (*.json);;All files (*)</source>
        <translation>研究 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>保存研究</translation>
    </message>
    <message>
        <source>Folds of its own patients</source>
        <translation>本队列患者分折</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>研究</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s). Finished ones are reused, so a study that was stopped goes on.</source>
        <translation>
            <numerusform>%n 个单元。已完成的单元会被复用，因此中止的研究可以继续。</numerusform>
        </translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>其他</translation>
    </message>
    <message>
        <source>Results with no probability (%1) are left out of the figures.</source>
        <translation>没有概率的结果（%1）不计入各项指标。</translation>
    </message>
    <message>
        <source>Use recordings like the model&apos;s own, with its two labels.</source>
        <translation>请使用与该模型同类的记录，并使用它的两个标签。</translation>
    </message>
    <message>
        <source>There is no backup yet. Choose Back up in the File menu to make one now.</source>
        <translation>尚无备份。请在“文件”菜单中选择“备份”立即创建。</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>a study</comment>
        <translation>运行</translation>
    </message>
    <message>
        <source>List who changed what, and when</source>
        <translation>列出何人在何时做了何种更改</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>账户</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Only what concerns this patient</source>
        <translation>仅限与该患者有关的条目</translation>
    </message>
    <message>
        <source>Go on even if that takes signed reports away</source>
        <translation>即使会移除已签署的报告也继续</translation>
    </message>
    <message>
        <source>Add --yes to go on.</source>
        <translation>如要继续，请加上 --yes。</translation>
    </message>
    <message>
        <source>Fragments of an erased patient may remain in the database file. %1</source>
        <translation>数据库文件中可能残留已删除患者的片段。%1</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>Give it a value.</source>
        <translation>请为其指定一个值。</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>What levels count from: nHL, eHL, SL, SPL or peSPL</source>
        <translation>强度的基准：nHL、eHL、SL、SPL 或 peSPL</translation>
    </message>
    <message>
        <source>The frequency of a tone burst or a narrow chirp</source>
        <translation>短纯音或窄带 Chirp 的频率</translation>
    </message>
    <message>
        <source>air, insert, headphone, speaker or bone</source>
        <translation>air、insert、headphone、speaker 或 bone</translation>
    </message>
    <message>
        <source>Stimuli a second</source>
        <translation>每秒刺激次数</translation>
    </message>
    <message>
        <source>rarefaction, condensation or alternating</source>
        <translation>rarefaction、condensation 或 alternating</translation>
    </message>
    <message>
        <source>An ABR&apos;s channel: ipsi, contra or the device&apos;s number</source>
        <translation>ABR 的通道：ipsi、contra 或设备的编号</translation>
    </message>
    <message>
        <source>human or animal</source>
        <translation>human 或 animal</translation>
    </message>
    <message>
        <source>Whether the other ear had masking noise</source>
        <translation>对侧耳是否加了掩蔽噪声</translation>
    </message>
    <message>
        <source>Whether these are runs with the tube clamped or with no stimulus</source>
        <translation>是否为夹闭声管或无刺激声的记录</translation>
    </message>
    <message>
        <source>Turn the recording upside down</source>
        <translation>将记录上下翻转</translation>
    </message>
    <message>
        <source>Join traces that differ only in words or settings that are not understood</source>
        <translation>合并仅在无法识别的词语或设置上不同的波形</translation>
    </message>
    <message>
        <source>No patient&apos;s id is stated</source>
        <translation>未注明患者编号</translation>
    </message>
    <message>
        <source>Patient %1</source>
        <translation>患者 %1</translation>
    </message>
    <message>
        <source>The file holds %1 patients.</source>
        <translation>文件包含 %1 名患者。</translation>
    </message>
    <message>
        <source>The one patient to read from a file of several</source>
        <translation>从含多名患者的文件中要读取的患者</translation>
    </message>
    <message>
        <source>Visits to sign</source>
        <translation>待签署的就诊</translation>
    </message>
    <message>
        <source>No visit awaits signing</source>
        <translation>没有待签署的就诊</translation>
    </message>
    <message>
        <source>Only visits that await signing</source>
        <translation>仅显示待签署的就诊</translation>
    </message>
    <message>
        <source>The report has no version %1.</source>
        <translation>该报告没有版本 %1。</translation>
    </message>
    <message>
        <source>The newest is %1.</source>
        <translation>最新版本为 %1。</translation>
    </message>
    <message>
        <source>The visit of %1 is not signed.</source>
        <translation>%1 的就诊尚未签署。</translation>
    </message>
    <message>
        <source>Leave out the id, the name, the birth date and text that may hold them</source>
        <translation>省略 ID、姓名、出生日期及可能含有这些信息的文本</translation>
    </message>
    <message>
        <source>Write the stored PDF that was signed</source>
        <translation>写出已保存的签署版 PDF</translation>
    </message>
    <message>
        <source>Which version (default: the newest)</source>
        <translation>哪个版本（默认：最新）</translation>
    </message>
    <message>
        <source>Sign a visit&apos;s report, which is then kept for good</source>
        <translation>签署就诊报告，此后永久保存</translation>
    </message>
    <message>
        <source>Who signs</source>
        <translation>签署人</translation>
    </message>
    <message>
        <source>The conclusion (default: the stored one)</source>
        <translation>结论（默认：已保存的结论）</translation>
    </message>
    <message>
        <source>Why a signed visit is amended</source>
        <translation>修订已签署就诊的原因</translation>
    </message>
    <message>
        <source>With --slurm or --prepare: also write what the codes stand for</source>
        <translation>与 --slurm 或 --prepare 同用：同时写出各代码的含义</translation>
    </message>
    <message>
        <source>Options for reading and correcting apply to files, not to a stored patient.</source>
        <translation>读取和更正选项只适用于文件，不适用于已保存的患者。</translation>
    </message>
    <message>
        <source>Correct the stored recording with “recording set”.</source>
        <translation>请用“recording set”更正已保存的记录。</translation>
    </message>
    <message>
        <source>These are not the signed findings, which follow another rule.</source>
        <translation>这不是已签署的检查所见，后者采用另一规则。</translation>
    </message>
    <message>
        <source>It states another patient than the files before it.</source>
        <translation>它注明的患者与之前的文件不同。</translation>
    </message>
    <message>
        <source>Name the files of one patient. If they are one person&apos;s, import them with --patient.</source>
        <translation>请指定同一名患者的文件。如果它们属于同一人，请用 --patient 导入。</translation>
    </message>
    <message>
        <source>How to judge a response (default: as the clinic has chosen)</source>
        <translation>判定反应的方法（默认：按机构的选择）</translation>
    </message>
    <message>
        <source>air conduction</source>
        <translation>气导</translation>
    </message>
    <message>
        <source>insert earphones</source>
        <translation>插入式耳机</translation>
    </message>
    <message>
        <source>headphones</source>
        <translation>头戴式耳机</translation>
    </message>
    <message>
        <source>loudspeaker</source>
        <translation>扬声器</translation>
    </message>
    <message>
        <source>bone conduction</source>
        <translation>骨导</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>掩蔽</translation>
    </message>
    <message>
        <source>unmasked</source>
        <translation>未掩蔽</translation>
    </message>
    <message>
        <source>rarefaction</source>
        <translation>疏波</translation>
    </message>
    <message>
        <source>condensation</source>
        <translation>密波</translation>
    </message>
    <message>
        <source>alternating polarity</source>
        <translation>交替极性</translation>
    </message>
    <message>
        <source>rarefaction and condensation, added</source>
        <translation>疏波与密波相加</translation>
    </message>
    <message>
        <source>human</source>
        <translation>人</translation>
    </message>
    <message>
        <source>animal</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>%1 dB eHL</source>
        <translation>%1 dB eHL</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>气导</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>骨导</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>气骨导差</translation>
    </message>
    <message>
        <source>%1 at %2 dB</source>
        <translation>%2 dB 时 %1</translation>
    </message>
    <message>
        <source>Outside the norms: %1.</source>
        <translation>超出正常范围：%1。</translation>
    </message>
    <message>
        <source>the unstated rate</source>
        <translation>未注明的刺激率</translation>
    </message>
    <message>
        <source>From %1 to %2, wave V at %3 shifts by %4 ms.</source>
        <translation>从 %1 到 %2，%3 时 V 波偏移 %4 ms。</translation>
    </message>
    <message>
        <source>V/I ratio %1 at %2.</source>
        <translation>%2 时 V/I 比为 %1。</translation>
    </message>
    <message>
        <source>Wave I grows by %1 nV/dB.</source>
        <translation>I 波增长 %1 nV/dB。</translation>
    </message>
    <message>
        <source>The traces look upside down.</source>
        <translation>波形似乎上下颠倒。</translation>
    </message>
    <message>
        <source>There is a cochlear microphonic but no neural response, which suggests auditory neuropathy.</source>
        <translation>有耳蜗微音电位但无神经反应，提示听神经病。</translation>
    </message>
    <message>
        <source>Without masking, the response at %1 may be the other ear&apos;s.</source>
        <translation>未加掩蔽，%1 时的反应可能来自对侧耳。</translation>
    </message>
    <message>
        <source>Without masking, a response by bone may be the other ear&apos;s.</source>
        <translation>未加掩蔽的骨导反应可能来自对侧耳。</translation>
    </message>
    <message>
        <source>Threshold %1.</source>
        <translation>阈值 %1。</translation>
    </message>
    <message>
        <source>No response at %1</source>
        <translation>%1 无反应</translation>
    </message>
    <message>
        <source>Example: BSA 2019, inserts</source>
        <translation>示例：BSA 2019，插入式耳机</translation>
    </message>
    <message>
        <source>they are for the ipsilateral channel</source>
        <translation>其适用于同侧通道</translation>
    </message>
    <message>
        <source>they are for %1</source>
        <translation>其适用于%1</translation>
    </message>
    <message>
        <source>they are for a rate of %1</source>
        <translation>其适用于 %1 的刺激率</translation>
    </message>
    <message>
        <source>they are for rates up to %1</source>
        <translation>其适用于不超过 %1 的刺激率</translation>
    </message>
    <message>
        <source>they are for one sex (%1)</source>
        <translation>其仅适用于一种性别（%1）</translation>
    </message>
    <message>
        <source>they hold up to the age of %1</source>
        <translation>其适用于 %1 岁及以下</translation>
    </message>
    <message>
        <source>In animals, levels are judged by wave I.</source>
        <translation>动物的各强度按 I 波判定。</translation>
    </message>
    <message>
        <source>Responses are judged by the UK rule: at least 40 nV, and three times the noise.</source>
        <translation>反应按英国规则判定：至少 40 nV，且为噪声的三倍。</translation>
    </message>
    <message>
        <source>Responses are judged by Aurium&apos;s rule, which weighs replicates, neighbouring levels and noise.</source>
        <translation>反应按 Aurium 规则判定，该规则综合重复波形、相邻强度和噪声。</translation>
    </message>
    <message>
        <source>Go lower: try %1 dB</source>
        <translation>降低强度：试 %1 dB</translation>
    </message>
    <message>
        <source>Go higher: try %1 dB</source>
        <translation>提高强度：试 %1 dB</translation>
    </message>
    <message>
        <source>Try %1 dB</source>
        <translation>试 %1 dB</translation>
    </message>
    <message>
        <source>Repeat %1 dB</source>
        <translation>重测 %1 dB</translation>
    </message>
    <message>
        <source>This is a database, a part of one or a backup, and was left as it is.</source>
        <translation>这是数据库、其组成部分或备份，未作改动。</translation>
    </message>
    <message>
        <source>The file ends in the middle of a row, so the traces may be too short.</source>
        <translation>文件在一行的中间结束，波形可能过短。</translation>
    </message>
    <message>
        <source>Some traces state no id. They were given to the only patient that they fit.</source>
        <translation>部分波形未注明编号，已归入唯一相符的患者。</translation>
    </message>
    <message>
        <source>The file holds traces of %1 days, which are kept apart.</source>
        <translation>文件包含 %1 个不同日期的波形，已分开处理。</translation>
    </message>
    <message>
        <source>The file&apos;s date cannot be read, or can be read in two ways, and was not used.</source>
        <translation>文件的日期无法读取或有两种读法，因此未使用。</translation>
    </message>
    <message>
        <source>Some cells in the column %1 are errors or formulas with no saved result, and were taken as empty.</source>
        <translation>%1 列中部分单元格是错误值或未保存结果的公式，已按空值处理。</translation>
    </message>
    <message>
        <source>The records state a gain of %1, which was not applied. Compare the amplitudes with those that BioSigRZ shows.</source>
        <translation>记录中注明增益为 %1，但未应用。请将振幅与 BioSigRZ 显示的值比较。</translation>
    </message>
    <message>
        <source>The times were moved %1 ms earlier for the insert earphone, to fit the device&apos;s own marks. Compare the latencies with the device&apos;s.</source>
        <translation>为与设备自身的标记一致，已针对插入式耳机将时间提前 %1 ms。请将潜伏期与设备上的值比较。</translation>
    </message>
    <message>
        <source>The file does not say when the stimulus came. It was taken to be in the middle of the %1 points, as is usual in SmartEP.</source>
        <translation>文件未注明刺激时刻。已按 SmartEP 的惯例取 %1 个点的中点。</translation>
    </message>
    <message>
        <source>The unit of age in participants.json cannot be read, so the ages were not used.</source>
        <translation>无法读取 participants.json 中的年龄单位，因此未使用年龄。</translation>
    </message>
    <message>
        <source>A silent run is far larger than the run at the highest level. If the levels are a masker&apos;s, no threshold can be read from them.</source>
        <translation>一次无声测试远大于最高强度下的测试。如果这些强度是掩蔽声的强度，则无法据此得出阈值。</translation>
    </message>
    <message>
        <source>The JSON file beside the table does not describe %1, so only its title was read.</source>
        <translation>表格旁的 JSON 文件未描述 %1，因此只读取了其标题。</translation>
    </message>
    <message>
        <source>%1 chirp</source>
        <translation>%1 Chirp</translation>
    </message>
    <message>
        <source>control run</source>
        <translation>对照记录</translation>
    </message>
    <message>
        <source>turned upside down</source>
        <translation>已上下翻转</translation>
    </message>
    <message>
        <source>joined despite what is not understood</source>
        <translation>忽略无法识别的内容并合并</translation>
    </message>
    <message>
        <source>no longer %1</source>
        <translation>不再是%1</translation>
    </message>
    <message>
        <source>This is an EEG, so these corrections for an ABR were not applied: %1.</source>
        <translation>这是 EEG，因此未应用以下针对 ABR 的更正：%1。</translation>
    </message>
    <message>
        <source>The title %1 can be read in more than one way. It was read as: %2.</source>
        <translation>标题%1有多种理解方式，现读作：%2。</translation>
    </message>
    <message>
        <source>%1 disagrees with the titles of some traces, and was followed.</source>
        <translation>%1与部分波形的标题不一致，已以其为准。</translation>
    </message>
    <message>
        <source>The numbers under %1 are not understood. They look like measurements, so they keep no traces apart.</source>
        <translation>无法识别%1下的数字。它们看起来是测量值，因此不用于区分波形。</translation>
    </message>
    <message>
        <source>Empty cells in row %1 were taken as merged with the title to their left.</source>
        <translation>第 %1 行的空单元格被视为与其左侧的标题合并。</translation>
    </message>
    <message>
        <source>Taken from a line above the table: %1.</source>
        <translation>取自表格上方的一行：%1。</translation>
    </message>
    <message>
        <source>Taken from the name of the sheet %1: %2.</source>
        <translation>取自工作表%1的名称：%2。</translation>
    </message>
    <message>
        <source>The name of the sheet %1 disagrees with some of its titles. The titles were followed.</source>
        <translation>工作表%1的名称与其部分标题不一致，已以标题为准。</translation>
    </message>
    <message>
        <source>%1 is the average of the runs beside it, and was left out, since it is no replicate.</source>
        <translation>%1是旁边各次记录的平均值，并非重复记录，已排除。</translation>
    </message>
    <message>
        <source>The trace %1 is empty, and was left out.</source>
        <translation>波形%1为空，已排除。</translation>
    </message>
    <message>
        <source>The trace %1 is too short to hold a response, and was left out.</source>
        <translation>波形%1太短，不可能包含反应，已排除。</translation>
    </message>
    <message>
        <source>The trace %1 ends early, at %2 ms, and was read as far as it goes.</source>
        <translation>波形%1在 %2 ms 处提前结束，已读取至该处。</translation>
    </message>
    <message>
        <source>The sample rate that was given (--rate) was not used, because the file has its own times.</source>
        <translation>文件自带时间，因此未使用给定的采样率（--rate）。</translation>
    </message>
    <message>
        <source>The sheet that was named (--sheet) was not looked for, because the file is no workbook.</source>
        <translation>文件不是工作簿，因此未查找指定的工作表（--sheet）。</translation>
    </message>
    <message>
        <source>The encoding that was given (--encoding) was not used for this file.</source>
        <translation>此文件未使用给定的编码（--encoding）。</translation>
    </message>
    <message>
        <source>This is an ABR, so the task and the event codes were not applied.</source>
        <translation>这是 ABR，因此未应用任务和事件代码。</translation>
    </message>
    <message>
        <source>%1 in the sheet’s column %2 is not understood, and keeps these traces apart from others.</source>
        <translation>无法识别队列表%2列中的%1，这些波形将与其他波形分开。</translation>
    </message>
    <message>
        <source>The column “frequency” was read as that of the ABR’s stimulus. If it is the pitch of the tinnitus, rename it.</source>
        <translation>“frequency”列被读作 ABR 刺激声的频率。如果它是耳鸣音调，请重命名该列。</translation>
    </message>
    <message>
        <source>The column “control” was read as marking runs with no stimulus, which count in nothing. If it marks the control group, rename it.</source>
        <translation>“control”列被读作无刺激声记录的标记，这类记录不参与任何计算。如果它表示对照组，请重命名该列。</translation>
    </message>
    <message>
        <source>There is no eye or frontal channel by which to identify eye components.</source>
        <translation>没有可用于识别眼动成分的眼电或额区通道。</translation>
    </message>
    <message>
        <source>%1 kHz chirp</source>
        <translation>%1 kHz chirp 声</translation>
    </message>
    <message>
        <source>tone</source>
        <translation>短纯音</translation>
    </message>
    <message>
        <source>chirp</source>
        <translation>chirp 声</translation>
    </message>
    <message>
        <source>ipsilateral</source>
        <translation>同侧</translation>
    </message>
    <message>
        <source>contralateral</source>
        <translation>对侧</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>通道 %1</translation>
    </message>
    <message>
        <source>filter %1–%2 Hz</source>
        <translation>滤波 %1–%2 Hz</translation>
    </message>
    <message>
        <source>filter from %1 Hz</source>
        <translation>滤波 %1 Hz 以上</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1 次/秒</translation>
    </message>
    <message>
        <source>the stimulus</source>
        <translation>刺激声</translation>
    </message>
    <message>
        <source>the transducer</source>
        <translation>换能器</translation>
    </message>
    <message>
        <source>the masking</source>
        <translation>掩蔽</translation>
    </message>
    <message>
        <source>the rate</source>
        <translation>刺激率</translation>
    </message>
    <message>
        <source>the channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>the species</source>
        <translation>物种</translation>
    </message>
    <message>
        <source>the filter</source>
        <translation>滤波</translation>
    </message>
    <message>
        <source>the level reference</source>
        <translation>强度基准</translation>
    </message>
    <message>
        <source>words of their titles</source>
        <translation>标题中的词语</translation>
    </message>
    <message>
        <source>%1 (%2 or %3)</source>
        <translation>%1（%2 或 %3）</translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, join them (--join).</source>
        <translation>波形因以下差异被分为不同系列：%1。若条件相同，请将其合并（--join）。</translation>
    </message>
    <message>
        <source>A control run fits no series, and is shown beside none.</source>
        <translation>有一次对照记录不属于任何系列，因此未显示。</translation>
    </message>
    <message>
        <source>%1: the traces look upside down, as with swapped leads, and the marks would then be wrong. If so, turn them over (--invert).</source>
        <translation>%1：波形似乎上下颠倒（如电极接反），若如此则标记有误。此时请将其翻转（--invert）。</translation>
    </message>
    <message>
        <source>An earlier version of Aurium pooled traces of this visit that were recorded under different conditions. They are now separate series, so earlier reports and results may differ.</source>
        <translation>早期版本的 Aurium 合并了本次就诊中在不同条件下记录的波形。现已分为不同系列，因此以前的报告和结果可能不同。</translation>
    </message>
    <message numerus="yes">
        <source>%1 Cleared: %n edit(s) that had been made on the pooled traces.</source>
        <translation>
            <numerusform>%1 已清除在合并波形上所做的 %n 项编辑。</numerusform>
        </translation>
    </message>
    <message>
        <source>Traces were kept apart as separate series, because they differ in %1. If they are alike, state that condition for all of them.</source>
        <translation>波形因以下差异被分为不同系列：%1。若条件相同，请为所有波形注明该条件。</translation>
    </message>
    <message>
        <source>Values that are not numbers (%1) were replaced by the previous value.</source>
        <translation>非数值的数据（%1）已用前一个值替换。</translation>
    </message>
    <message>
        <source>The kind %1 does not use the setting %2.</source>
        <translation>类型 %1 不使用设置项 %2。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trace(s) of control runs, other channels or the other conduction.</source>
        <translation>
            <numerusform>已排除：对照记录、其他通道或另一种传导方式的 %n 条波形。</numerusform>
        </translation>
    </message>
    <message>
        <source>The test cohort was recorded under conditions that the training cohort lacks: %1.</source>
        <translation>测试队列的记录条件是训练队列所没有的：%1。</translation>
    </message>
    <message>
        <source>Corrected after the import: %1.</source>
        <translation>导入后已更正：%1。</translation>
    </message>
    <message>
        <source>Corrected after the import for %1: %2.</source>
        <translation>导入后已对 %1 更正：%2。</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1；或 %2</translation>
    </message>
    <message>
        <source>The conditions (%1) are not those that the model was trained on (%2).</source>
        <translation>记录条件（%1）与模型的训练条件（%2）不同。</translation>
    </message>
    <message>
        <source>This ear has only control runs, or traces by a channel or conduction that the model does not read.</source>
        <translation>此耳只有对照记录，或模型不读取的通道或传导方式的波形。</translation>
    </message>
    <message>
        <source>Left out as recorded under other conditions: %1.</source>
        <translation>因记录条件不同而排除：%1。</translation>
    </message>
    <message>
        <source>%1 is not a span.</source>
        <translation>%1不是有效范围。</translation>
    </message>
    <message>
        <source>%1 is not a frequency band.</source>
        <translation>%1 不是有效频段。</translation>
    </message>
    <message>
        <source>Aurium cannot resample to %1 Hz.</source>
        <translation>%1 Hz 不能用作重采样率。</translation>
    </message>
    <message>
        <source>This description of the traces is damaged.</source>
        <translation>此波形描述文件已损坏。</translation>
    </message>
    <message>
        <source>Export the cohort again, or remove this file to read the table alone.</source>
        <translation>请重新导出队列，或删除此文件以仅读取表格。</translation>
    </message>
    <message>
        <source>No ABR traces were found: this is not an ABR table, a cohort sheet or a device&apos;s export that Aurium reads.</source>
        <translation>未找到 ABR 波形：这不是 ABR 表格、队列表或 Aurium 能读取的设备导出文件。</translation>
    </message>
    <message>
        <source>Export the waveform with AEP to ASCII again.</source>
        <translation>请用 AEP to ASCII 重新导出波形。</translation>
    </message>
    <message>
        <source>There are more values than the header states.</source>
        <translation>数值多于文件头所注明的数量。</translation>
    </message>
    <message>
        <source>The row has %1 values, but the header calls for %2.</source>
        <translation>该行有 %1 个值，但文件头要求 %2 个。</translation>
    </message>
    <message>
        <source>The header lacks a list of 1 to %1 levels.</source>
        <translation>文件头缺少包含 1 至 %1 个强度的列表。</translation>
    </message>
    <message>
        <source>The row has %1 values, but there are %2 levels.</source>
        <translation>该行有 %1 个值，但强度有 %2 个。</translation>
    </message>
    <message>
        <source>%1 is stated twice, with different values.</source>
        <translation>%1 出现了两次，且取值不同。</translation>
    </message>
    <message>
        <source>Give each patient and day a sheet of their own, or state them in a column.</source>
        <translation>请为每名患者和每个日期单设工作表，或在一列中注明。</translation>
    </message>
    <message>
        <source>The row names no patient, and the table holds several.</source>
        <translation>该行未注明患者，而表格中有多名患者。</translation>
    </message>
    <message>
        <source>Give every row its patient&apos;s id.</source>
        <translation>请在每一行填写患者编号。</translation>
    </message>
    <message>
        <source>The date %1 cannot be read, or can be read in two ways.</source>
        <translation>日期 %1 无法读取或有两种读法。</translation>
    </message>
    <message>
        <source>This .arf file is BioSigRP&apos;s, and only BioSigRZ&apos;s can be read.</source>
        <translation>此 .arf 文件来自 BioSigRP，而只能读取 BioSigRZ 的文件。</translation>
    </message>
    <message>
        <source>Export its records as text.</source>
        <translation>请将其中的记录导出为文本。</translation>
    </message>
    <message>
        <source>The .arf file&apos;s index does not fit its content.</source>
        <translation>.arf 文件的索引与其内容不符。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>换能器</translation>
    </message>
    <message>
        <source>Stimulus rate</source>
        <translation>刺激速率</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>极性</translation>
    </message>
    <message>
        <source>Control run</source>
        <translation>对照记录</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>物种</translation>
    </message>
    <message>
        <source>Not understood</source>
        <translation>无法识别</translation>
    </message>
    <message>
        <source>This MATLAB file is not an EEGLAB dataset, or is damaged: %1 is missing or does not fit.</source>
        <translation>此 MATLAB 文件不是 EEGLAB 数据集，或已损坏：%1 缺失或不匹配。</translation>
    </message>
    <message>
        <source>Save each patient&apos;s traces in a file of their own.</source>
        <translation>请将每名患者的波形保存到单独的文件中。</translation>
    </message>
    <message>
        <source>Import it, which keeps patients apart, or name one with --subject: %1.</source>
        <translation>请导入该文件（导入时会区分患者），或用 --subject 指定一名：%1。</translation>
    </message>
    <message>
        <source>The file holds more than %L1 patients or visits.</source>
        <translation>文件包含的患者或就诊超过 %L1 个。</translation>
    </message>
    <message>
        <source>The file states no patient %1.</source>
        <translation>文件中没有患者 %1。</translation>
    </message>
    <message>
        <source>Leave out --subject.</source>
        <translation>请去掉 --subject。</translation>
    </message>
    <message>
        <source>Its patients are: %1.</source>
        <translation>其中的患者有：%1。</translation>
    </message>
    <message>
        <source>The file holds %1 patients, and only one can be read here.</source>
        <translation>文件包含 %1 名患者，而此处只能读取一名。</translation>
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
        <translation>TDT BioSig 文本</translation>
    </message>
    <message>
        <source>Bio-logic ASCII</source>
        <translation>Bio-logic ASCII</translation>
    </message>
    <message>
        <source>A formula has no saved result.</source>
        <translation>有公式未保存结果。</translation>
    </message>
    <message>
        <source>Open the workbook in a spreadsheet program and save it again.</source>
        <translation>请在电子表格程序中打开工作簿并重新保存。</translation>
    </message>
    <message>
        <source>A cell shows the error %1.</source>
        <translation>有单元格显示错误 %1。</translation>
    </message>
    <message>
        <source>Correct its formula, or type the value.</source>
        <translation>请更正公式或直接输入值。</translation>
    </message>
    <message>
        <source>%1. Needs LibTorch, which this build lacks.</source>
        <translation>%1。需要 LibTorch，但此版本未包含。</translation>
    </message>
    <message>
        <source>It accepts these words: %1.</source>
        <translation>可使用以下关键字：%1。</translation>
    </message>
    <message>
        <source>%1 is not a valid value for the setting %2.</source>
        <translation>%1不是设置项 %2 的有效值。</translation>
    </message>
    <message>
        <source>Channels, separated by commas</source>
        <translation>通道，以逗号分隔</translation>
    </message>
    <message>
        <source>Traces by air or bone conduction</source>
        <translation>气导或骨导波形</translation>
    </message>
    <message>
        <source>The cohort has no trace for conduction=%1, beside control runs and other channels.</source>
        <translation>除对照记录和其他通道外，该队列没有符合 conduction=%1 的波形。</translation>
    </message>
    <message>
        <source>Set conduction to air, bone or any.</source>
        <translation>请将 conduction 设为 air、bone 或 any。</translation>
    </message>
    <message>
        <source>No trace for conduction=%1 has the label %2.</source>
        <translation>符合 conduction=%1 的波形中没有标签为 %2 的。</translation>
    </message>
    <message>
        <source>This kind of model needs LibTorch, and Aurium was built without it.</source>
        <translation>此类模型需要 LibTorch，但 Aurium 构建时未包含它。</translation>
    </message>
    <message>
        <source>Use another kind, such as auto, or a build with LibTorch.</source>
        <translation>请改用 auto 等其他类型，或使用包含 LibTorch 的版本。</translation>
    </message>
    <message>
        <source>name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>birth date</source>
        <translation>出生日期</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>性别</translation>
    </message>
    <message>
        <source>age</source>
        <translation>年龄</translation>
    </message>
    <message>
        <source>id in the file</source>
        <translation>文件中的 ID</translation>
    </message>
    <message>
        <source>%1 is not a valid fold scheme.</source>
        <translation>%1不是有效的分折方式。</translation>
    </message>
    <message>
        <source>There is no recording %1.</source>
        <translation>没有记录 %1。</translation>
    </message>
    <message>
        <source>Look it up in the list of the patient&apos;s recordings.</source>
        <translation>请在该患者的记录列表中查找。</translation>
    </message>
    <message>
        <source>The database was restored during the import. Nothing was stored.</source>
        <translation>导入期间数据库被恢复。未保存任何内容。</translation>
    </message>
    <message>
        <source>The signed report is missing, or is not what was signed.</source>
        <translation>已签署的报告缺失，或与签署时不一致。</translation>
    </message>
    <message>
        <source>%1, visit of %2, version %3, signed by %4</source>
        <translation>%1，%2 就诊，版本 %3，由 %4 签署</translation>
    </message>
    <message>
        <source>The backup lacks these signed reports, so restoring it takes them away:</source>
        <translation>备份中没有以下已签署的报告，恢复后它们将被移除：</translation>
    </message>
    <message>
        <source>Not signed. Its report is a draft.</source>
        <translation>尚未签署，报告为草稿。</translation>
    </message>
    <message>
        <source>Changed since, and awaiting an amendment: %1.</source>
        <translation>此后有更改，等待修订：%1。</translation>
    </message>
    <message>
        <source>Signed by %1 on %2.</source>
        <translation>由 %1 于 %2 签署。</translation>
    </message>
    <message>
        <source>Version %1, signed by %2 on %3.</source>
        <translation>版本 %1，由 %2 于 %3 签署。</translation>
    </message>
    <message>
        <source>The visit has been deleted or merged meanwhile.</source>
        <translation>该就诊已被删除或合并。</translation>
    </message>
    <message>
        <source>Open the patient again.</source>
        <translation>请重新打开该患者。</translation>
    </message>
    <message>
        <source>the patient&apos;s details</source>
        <translation>患者信息</translation>
    </message>
    <message>
        <source>the visit&apos;s date</source>
        <translation>就诊日期</translation>
    </message>
    <message>
        <source>the visit&apos;s details</source>
        <translation>就诊详情</translation>
    </message>
    <message>
        <source>the recordings</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>the EEG&apos;s settings</source>
        <translation>EEG 设置</translation>
    </message>
    <message>
        <source>the review of the ABR</source>
        <translation>ABR 判读</translation>
    </message>
    <message>
        <source>the models&apos; results</source>
        <translation>模型结果</translation>
    </message>
    <message>
        <source>the conclusion</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>This was changed elsewhere in the meantime, so your change was not stored.</source>
        <translation>此内容其间已在别处被修改，因此您的更改未保存。</translation>
    </message>
    <message>
        <source>Look at it again, and repeat your change if it is still needed.</source>
        <translation>请重新查看，如仍有需要，请再次更改。</translation>
    </message>
    <message>
        <source>The visit is no longer there: it was merged, deleted or taken away by a restore.</source>
        <translation>该次就诊已不存在：已被合并、删除或因恢复而移除。</translation>
    </message>
    <message>
        <source>This visit has a signed report, which is kept for good.</source>
        <translation>该就诊有已签署的报告，须永久保存。</translation>
    </message>
    <message>
        <source>Correct the visit, and sign an amendment that says why.</source>
        <translation>请更正该就诊，并签署写明原因的修订版。</translation>
    </message>
    <message>
        <source>Correct that, or copy the study&apos;s folder to the cluster and submit the script there.</source>
        <translation>请解决该问题，或将研究文件夹复制到集群，并在集群上提交脚本。</translation>
    </message>
    <message>
        <source>This is not a plan with a task %1.</source>
        <translation>这不是含有任务 %1 的计划。</translation>
    </message>
    <message>
        <source>★ %1 is the best of %2 cells. The best of a grid is optimistic: on new patients, expect less.</source>
        <translation>★ %1 是 %2 个单元中最佳的。从网格中择优会高估其性能：用于新患者时，预计会更低。</translation>
    </message>
    <message numerus="yes">
        <source>Codes stand for %n text(s) that might name somebody. Only the key file, if you ask for one, says what they were.</source>
        <translation>
            <numerusform>%n 处可能提及某人的文本已替换为代码。只有密钥文件（如您要求生成）记录其原文。</numerusform>
        </translation>
    </message>
    <message>
        <source>Fragments may remain in the database file until Aurium next opens it and can write it anew. %1</source>
        <translation>在 Aurium 下次打开并重写数据库文件之前，其中可能残留片段。%1</translation>
    </message>
    <message>
        <source>These models have learned from the patient or name them, and may hold their signals: %1.</source>
        <translation>以下模型曾用该患者训练或提及该患者，可能含有其信号：%1。</translation>
    </message>
    <message>
        <source>A cohort that was named after the patient is now called %1.</source>
        <translation>以该患者命名的队列现已改名为 %1。</translation>
    </message>
    <message>
        <source>%1 is not understood as %2.</source>
        <translation>无法将%1识别为%2。</translation>
    </message>
    <message>
        <source>Use a value such as: %1.</source>
        <translation>请使用如下的值：%1。</translation>
    </message>
    <message>
        <source>%1: This may be someone other than the patient %2. What differs: %3.</source>
        <translation>%1：这可能不是患者 %2。不一致之处：%3。</translation>
    </message>
    <message>
        <source>Check that this is the patient %1. What differs from their other recordings: %2.</source>
        <translation>请核对这是否为患者 %1。与其其他记录不一致之处：%2。</translation>
    </message>
    <message>
        <source>Give each person an id of their own (--patient, --patient-from). If it is one person, correct the details, or import under a new id and merge the two records.</source>
        <translation>请为每个人指定各自的 ID（--patient、--patient-from）。若为同一人，请更正资料，或以新 ID 导入后合并两份档案。</translation>
    </message>
    <message>
        <source>It is stored with other conditions, which were kept. Correct them in the visit&apos;s Recordings tab, or with: recording set %1</source>
        <translation>它已按其他条件保存，这些条件未作改动。请在该次就诊的“记录”选项卡中更正，或使用：recording set %1</translation>
    </message>
    <message>
        <source>It is in the visit of %1. Move it in that visit&apos;s Recordings tab, or with: recording move %2 --date %3</source>
        <translation>它属于 %1 的就诊。请在该次就诊的“记录”选项卡中移动，或使用：recording move %2 --date %3</translation>
    </message>
    <message>
        <source>The recording says that it is of someone other than %1. What differs: %2.</source>
        <translation>该记录表明它不属于 %1。不一致之处：%2。</translation>
    </message>
    <message>
        <source>If it is one person, correct the details, or move it to a new id and merge the two records.</source>
        <translation>若为同一人，请更正资料，或将其移至新 ID 后合并两份档案。</translation>
    </message>
    <message>
        <source>The patient %1 has this signal already.</source>
        <translation>患者 %1 已有此信号。</translation>
    </message>
    <message>
        <source>Delete this recording instead.</source>
        <translation>请改为删除此记录。</translation>
    </message>
    <message numerus="yes">
        <source>%n edit(s) of marks or thresholds no longer applied, and went back to automatic.</source>
        <translation>
            <numerusform>有 %n 处对标记或阈值的编辑不再适用，已恢复为自动。</numerusform>
        </translation>
    </message>
    <message>
        <source>A model&apos;s result rested on this recording. Compute it again.</source>
        <translation>有模型结果基于此记录。请重新计算。</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>匿名</translation>
    </message>
    <message>
        <source>[left out, since it may name the patient]</source>
        <translation>[可能提及患者，已省略]</translation>
    </message>
    <message>
        <source>Aurium&apos;s analysis of an EEG has changed since. The signed figures are those in the signed PDF.</source>
        <translation>此后 Aurium 的 EEG 分析方法已更改。已签署的数值以签署版 PDF 为准。</translation>
    </message>
    <message>
        <source>A report is signed with the clinician&apos;s name.</source>
        <translation>报告须以临床医生的姓名签署。</translation>
    </message>
    <message>
        <source>Give the name.</source>
        <translation>请提供姓名。</translation>
    </message>
    <message>
        <source>The visit is signed already.</source>
        <translation>该就诊已签署。</translation>
    </message>
    <message>
        <source>To sign an amendment, give its reason (--reason).</source>
        <translation>如要签署修订版，请给出原因（--reason）。</translation>
    </message>
    <message>
        <source>The visit is not signed, so there is nothing to amend.</source>
        <translation>该就诊尚未签署，无可修订。</translation>
    </message>
    <message>
        <source>Sign it without a reason, or name another visit.</source>
        <translation>请不带原因签署，或指定另一次就诊。</translation>
    </message>
    <message>
        <source>Nothing was signed, because this has changed meanwhile: %1.</source>
        <translation>未签署，因为以下内容已被更改：%1。</translation>
    </message>
    <message>
        <source>Look at the visit again, then sign it.</source>
        <translation>请重新查看该就诊，然后签署。</translation>
    </message>
    <message>
        <source>Somebody else has signed this visit meanwhile.</source>
        <translation>其他人已签署了该就诊。</translation>
    </message>
    <message>
        <source>Sign it first, or leave out --signed for a draft.</source>
        <translation>请先签署，或去掉 --signed 以获得草稿。</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>系列</translation>
    </message>
    <message>
        <source>Pure-tone audiogram</source>
        <translation>纯音听力图</translation>
    </message>
    <message>
        <source>Corrections to dB eHL…</source>
        <translation>dB eHL 校正…</translation>
    </message>
    <message>
        <source>dB eHL is by the table %1.</source>
        <translation>dB eHL 依据表 %1。</translation>
    </message>
    <message>
        <source>Enter the pure-tone audiogram under Details to see it here.</source>
        <translation>在“详情”中输入纯音听力图即可在此显示。</translation>
    </message>
    <message>
        <source>Fill in the example</source>
        <translation>填入示例</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>适用于</translation>
    </message>
    <message>
        <source>Each number of dB is subtracted from thresholds that are stated in dB nHL, for all patients. The example&apos;s figures are second-hand: check them against your programme&apos;s.</source>
        <translation>对所有患者，各 dB 值都将从以 dB nHL 表示的阈值中减去。示例数值为转引，请与贵机构的数值核对。</translation>
    </message>
    <message>
        <source>%1 is no correction.</source>
        <translation>%1 不是校正值。</translation>
    </message>
    <message>
        <source>Give a number of dB, or leave the cell empty.</source>
        <translation>请输入 dB 值，或将单元格留空。</translation>
    </message>
    <message>
        <source>Estimate hearing levels</source>
        <translation>估计听力级</translation>
    </message>
    <message>
        <source>Earphones</source>
        <translation>耳机</translation>
    </message>
    <message>
        <source>Corrections in dB</source>
        <translation>校正值 (dB)</translation>
    </message>
    <message>
        <source>Corrections to dB eHL</source>
        <translation>dB eHL 校正</translation>
    </message>
    <message>
        <source>Accept the suggestion</source>
        <translation>接受建议</translation>
    </message>
    <message>
        <source>Adopt the device&apos;s marks</source>
        <translation>采用设备的标记</translation>
    </message>
    <message>
        <source>Drag a mark, or use the keys:
1 to 5: wave · T: trough · ↑ ↓: level
← →: next peak, with Shift a nudge
Del: no wave · A: automatic · S: accept</source>
        <translation>拖动标记或使用按键：
1 至 5：波 · T：波谷 · ↑ ↓：强度
← →：下一波峰，按住 Shift 微调
Del：无波 · A：自动 · S：接受</translation>
    </message>
    <message>
        <source>confidence %1</source>
        <translation>置信度 %1</translation>
    </message>
    <message>
        <source>Growth of wave I, or wave V by rate</source>
        <translation>I 波增长，或各刺激率的 V 波</translation>
    </message>
    <message>
        <source>The rule by which all patients&apos; responses are judged</source>
        <translation>判定所有患者反应所用的规则</translation>
    </message>
    <message>
        <source>Aurium&apos;s rule</source>
        <translation>Aurium 规则</translation>
    </message>
    <message>
        <source>UK rule</source>
        <translation>英国规则</translation>
    </message>
    <message>
        <source>Choose the rule</source>
        <translation>选择规则</translation>
    </message>
    <message>
        <source>any age</source>
        <translation>不限年龄</translation>
    </message>
    <message>
        <source>up to 30</source>
        <translation>不超过 30</translation>
    </message>
    <message>
        <source>up to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Each cell is a mean and its SD in ms, like 5.47 (0.12). Values more than two SDs from the mean are flagged. Each series gets the saved table that fits it best.</source>
        <translation>每个单元格为以 ms 计的均值及其 SD，如 5.47 (0.12)。偏离均值超过两个 SD 的值会被标出。每个系列采用最适合它的已存表格。</translation>
    </message>
    <message>
        <source>Series that they fit get another table, or none.</source>
        <translation>原本适用此表的系列将改用其他表格，或不使用任何表格。</translation>
    </message>
    <message>
        <source>Highest age in years</source>
        <translation>最高年龄（岁）</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>Air or bone</source>
        <translation>气导或骨导</translation>
    </message>
    <message>
        <source>accept the suggestion</source>
        <translation>接受建议</translation>
    </message>
    <message>
        <source>adopt the device&apos;s marks</source>
        <translation>采用设备的标记</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>合并…</translation>
    </message>
    <message>
        <source>Turn over…</source>
        <translation>翻转…</translation>
    </message>
    <message>
        <source>Average these traces as replicates?</source>
        <translation>将这些波形作为重复波形进行平均？</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Turn this series over?</source>
        <translation>翻转此系列？</translation>
    </message>
    <message>
        <source>Turn over</source>
        <translation>翻转</translation>
    </message>
    <message>
        <source>Minus the baseline</source>
        <translation>减去基线</translation>
    </message>
    <message>
        <source>Hollow dots are this fold&apos;s training patients, and separate too well; trust the filled ones. Point at a dot for its waveform, and click to open the patient. Distances between t-SNE&apos;s clusters mean little.</source>
        <translation>空心点来自此折学习过的患者，区分效果会偏好；请以实心点为准。指向某个点可查看其波形，点击可打开该患者。t-SNE 各簇之间的距离意义不大。</translation>
    </message>
    <message>
        <source>R in red and L in blue. Air: ○ ×, masked △ □. Bone: &lt; &gt;, masked [ ]. An arrow is no response, and a bar the air–bone gap.</source>
        <translation>右耳为红色，左耳为蓝色。气导：○ ×，掩蔽 △ □。骨导：&lt; &gt;，掩蔽 [ ]。箭头表示无反应，色条表示气骨导差。</translation>
    </message>
    <message>
        <source>Growth of wave I</source>
        <translation>I 波增长</translation>
    </message>
    <message>
        <source>Wave V by rate</source>
        <translation>各刺激率的 V 波</translation>
    </message>
    <message>
        <source>This needs several folds that test both labels.</source>
        <translation>这需要多个同时测试两个标签的折。</translation>
    </message>
    <message>
        <source>Difference of the polarities</source>
        <translation>两种极性之差</translation>
    </message>
    <message>
        <source>Device&apos;s marks</source>
        <translation>设备的标记</translation>
    </message>
    <message>
        <source>Suggestion, %1</source>
        <translation>建议，%1</translation>
    </message>
    <message>
        <source>Ctrl</source>
        <extracomment>Short for a control run, on the axis of levels.</extracomment>
        <translation>对照</translation>
    </message>
    <message>
        <source>no control run</source>
        <translation>非对照记录</translation>
    </message>
    <message>
        <source>Which traces to correct</source>
        <translation>要更正的波形</translation>
    </message>
    <message>
        <source>All traces</source>
        <translation>全部波形</translation>
    </message>
    <message>
        <source>The condition to set</source>
        <translation>要设定的条件</translation>
    </message>
    <message>
        <source>The value to set</source>
        <translation>要设定的值</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>多个值</translation>
    </message>
    <message>
        <source>Turn the traces upside down, as after swapped electrodes</source>
        <translation>将波形上下翻转，例如电极接反时</translation>
    </message>
    <message>
        <source>Chosen traces</source>
        <translation>所选波形</translation>
    </message>
    <message numerus="yes">
        <source>%n chosen trace(s)</source>
        <translation>
            <numerusform>所选的 %n 条波形</numerusform>
        </translation>
    </message>
    <message>
        <source>EEG is written as BIDS and ABR as tables, into a new folder. Ids become numbers, dates are shifted, and names, notes and file names are left out. Signals, age and sex stay. Labels, events and other texts become codes unless they are known to be safe.</source>
        <translation>EEG 以 BIDS 格式、ABR 以表格写入新文件夹。ID 变为编号，日期被平移，姓名、备注和文件名被省略。信号、年龄和性别保留。标签、事件及其他文本除非确知安全，否则替换为代码。</translation>
    </message>
    <message>
        <source>Added the patient</source>
        <translation>添加了患者</translation>
    </message>
    <message>
        <source>Changed the patient&apos;s details</source>
        <translation>更改了患者信息</translation>
    </message>
    <message>
        <source>Merged another record into this one</source>
        <translation>将另一档案合并到此档案</translation>
    </message>
    <message>
        <source>Added a visit</source>
        <translation>添加了就诊</translation>
    </message>
    <message>
        <source>Changed a visit&apos;s details</source>
        <translation>更改了就诊详情</translation>
    </message>
    <message>
        <source>Deleted a visit</source>
        <translation>删除了就诊</translation>
    </message>
    <message>
        <source>Changed the EEG&apos;s settings</source>
        <translation>更改了 EEG 设置</translation>
    </message>
    <message>
        <source>Exported a report</source>
        <translation>导出了报告</translation>
    </message>
    <message>
        <source>Printed a report</source>
        <translation>打印了报告</translation>
    </message>
    <message>
        <source>Signed a report</source>
        <translation>签署了报告</translation>
    </message>
    <message>
        <source>Signed an amendment</source>
        <translation>签署了修订版</translation>
    </message>
    <message>
        <source>Exported a signed report</source>
        <translation>导出了已签署的报告</translation>
    </message>
    <message>
        <source>Imported a recording</source>
        <translation>导入了记录</translation>
    </message>
    <message>
        <source>Labelled a recording</source>
        <translation>为记录设置了标签</translation>
    </message>
    <message>
        <source>Named a recording&apos;s events</source>
        <translation>指定了记录的事件</translation>
    </message>
    <message>
        <source>Chose a recording&apos;s ICA components</source>
        <translation>选择了记录的 ICA 成分</translation>
    </message>
    <message>
        <source>Corrected a recording</source>
        <translation>更正了记录</translation>
    </message>
    <message>
        <source>Moved a recording</source>
        <translation>移动了记录</translation>
    </message>
    <message>
        <source>Deleted a recording</source>
        <translation>删除了记录</translation>
    </message>
    <message>
        <source>Edited the review of an ABR</source>
        <translation>编辑了 ABR 判读</translation>
    </message>
    <message>
        <source>Computed a model&apos;s result</source>
        <translation>计算了模型结果</translation>
    </message>
    <message>
        <source>Wrote a conclusion</source>
        <translation>撰写了结论</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>审计日志</translation>
    </message>
    <message>
        <source>The account is that of the operating system.</source>
        <translation>账户为操作系统账户。</translation>
    </message>
    <message>
        <source>Audit trail of %1</source>
        <translation>%1 的审计日志</translation>
    </message>
    <message>
        <source>Audit trail…</source>
        <translation>审计日志…</translation>
    </message>
    <message>
        <source>Awaiting signing</source>
        <translation>待签署</translation>
    </message>
    <message>
        <source>Clear the box above the list to see all patients.</source>
        <translation>取消列表上方的勾选即可查看所有患者。</translation>
    </message>
    <message>
        <source>Their recordings, labels, results, conclusions and signed reports are erased from the database, and this cannot be undone.</source>
        <translation>其记录、标签、结果、结论和已签署的报告将从数据库中彻底删除，且无法撤销。</translation>
    </message>
    <message>
        <source>Without the id, the name and the birth date. What you have typed is printed unless it mentions them, so read it before you share it.</source>
        <translation>不含 ID、姓名和出生日期。您输入的内容若未提及这些信息则会打印，分享前请先阅读。</translation>
    </message>
    <message>
        <source>Signed reports</source>
        <translation>已签署的报告</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Changed since signing</source>
        <translation>签署后的更改</translation>
    </message>
    <message>
        <source>Review afresh</source>
        <translation>重新判读</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>签署…</translation>
    </message>
    <message>
        <source>Signed reports…</source>
        <translation>已签署的报告…</translation>
    </message>
    <message>
        <source>A signed visit keeps the marks and norms that it was signed with. Reviewing it afresh uses today&apos;s wave picker and norms, and needs an amendment.</source>
        <translation>已签署的就诊保留签署时的标记和正常值表。重新判读将使用当前的波形识别和正常值表，并需要修订。</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>修订…</translation>
    </message>
    <message>
        <source>Review as signed</source>
        <translation>恢复签署时的判读</translation>
    </message>
    <message>
        <source>Every version is kept as the PDF that was signed.</source>
        <translation>每个版本均以签署时的 PDF 保存。</translation>
    </message>
    <message>
        <source>No conclusion was written.</source>
        <translation>未撰写结论。</translation>
    </message>
    <message>
        <source>Why the report is amended</source>
        <translation>修订报告的原因</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>&amp;Clinician</source>
        <translation>临床医生(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>原因(&amp;R)</translation>
    </message>
    <message>
        <source>The findings and the PDF are stored for good under your name. A later change needs an amendment, and every version is kept.</source>
        <translation>检查所见和 PDF 将以您的名义永久保存。此后的更改需要修订，且每个版本都会保留。</translation>
    </message>
    <message>
        <source>Sign an amendment</source>
        <translation>签署修订版</translation>
    </message>
    <message>
        <source>Sign the report</source>
        <translation>签署报告</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>签署</translation>
    </message>
    <message>
        <source>kHz</source>
        <translation>kHz</translation>
    </message>
    <message>
        <source>Further series</source>
        <translation>其他系列</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检查所见</translation>
    </message>
    <message>
        <source>Signed in Aurium as %1</source>
        <translation>以 %1 账户在 Aurium 中签署</translation>
    </message>
    <message>
        <source>See the signed PDF</source>
        <translation>见签署版 PDF</translation>
    </message>
    <message>
        <source>Draft of an amendment: not signed</source>
        <translation>修订草稿：未签署</translation>
    </message>
    <message>
        <source>Draft: not signed</source>
        <translation>草稿：未签署</translation>
    </message>
    <message>
        <source>Copy: only the signed PDF counts</source>
        <translation>副本：以签署版 PDF 为准</translation>
    </message>
    <message>
        <source>Amended report, version %1. Reason: %2</source>
        <translation>修订后的报告，版本 %1。原因：%2</translation>
    </message>
    <message>
        <source>It replaces: %1</source>
        <translation>取代：%1</translation>
    </message>
    <message>
        <source>Written by %1 on %2.</source>
        <translation>由 %1 于 %2 撰写。</translation>
    </message>
    <message>
        <source>The files&apos; own names, birth dates and sexes are wrong: do not compare them</source>
        <translation>文件中的姓名、出生日期和性别有误：不作比较</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Nothing is given to set.</source>
        <translation>未给出要设置的内容。</translation>
    </message>
    <message>
        <source>Add an option such as --ear left.</source>
        <translation>请添加 --ear left 之类的选项。</translation>
    </message>
    <message>
        <source>Corrected the recording %1.</source>
        <translation>已更正记录 %1。</translation>
    </message>
    <message>
        <source>No place is given to move it to.</source>
        <translation>未给出移动的目标。</translation>
    </message>
    <message>
        <source>Add --to, --date or both.</source>
        <translation>请添加 --to、--date 或两者。</translation>
    </message>
    <message>
        <source>Moved the recording to %1, visit of %2.</source>
        <translation>已将记录移至 %1 的 %2 就诊。</translation>
    </message>
    <message>
        <source>The recording %1 of %2 would be deleted.</source>
        <translation>将删除 %2 的记录 %1。</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings, or mend a wrong import</source>
        <translation>列出患者的记录，或修正错误的导入</translation>
    </message>
    <message>
        <source>The recording&apos;s key, from recording list</source>
        <translation>记录的键，见 recording list</translation>
    </message>
    <message>
        <source>List a patient&apos;s recordings with their keys and warnings</source>
        <translation>列出患者的记录及其键和警告</translation>
    </message>
    <message>
        <source>Correct a recording&apos;s conditions</source>
        <translation>更正记录的条件</translation>
    </message>
    <message>
        <source>Move a recording to another patient or visit</source>
        <translation>将记录移至另一患者或另一次就诊</translation>
    </message>
    <message>
        <source>The day of the visit (default: the same)</source>
        <translation>就诊日期（默认：不变）</translation>
    </message>
    <message>
        <source>Add a patient with that id</source>
        <translation>以该编号添加患者</translation>
    </message>
    <message>
        <source>Delete a recording; the patient stays</source>
        <translation>删除记录；患者保留</translation>
    </message>
    <message>
        <source>%1: The file holds several patients, who cannot all be %2. Give no id, or read one of them (--subject).</source>
        <translation>%1：文件含有多位患者，不可能都是 %2。请不要指定编号，或只读取其中一位（--subject）。</translation>
    </message>
    <message>
        <source>The file names the patient %1, but was filed under %2.</source>
        <translation>文件中的患者为 %1，但已归入 %2。</translation>
    </message>
    <message>
        <source>%1: The file holds several days, so its own dates make the visits.</source>
        <translation>%1：文件含有多个日期，因此按其自身日期建立就诊。</translation>
    </message>
    <message>
        <source>This is not saved:</source>
        <translation>以下内容未保存：</translation>
    </message>
    <message>
        <source>The conclusion was changed elsewhere while you typed. That wording was kept, and your new lines were added below it. Read it through.</source>
        <translation>您输入时，结论已在别处被修改。该内容已保留，您新写的行已附在其后。请通读一遍。</translation>
    </message>
    <message>
        <source>To be stored: %1.</source>
        <translation>将保存：%1。</translation>
    </message>
    <message>
        <source>A new patient will be added.</source>
        <translation>将添加一位新患者。</translation>
    </message>
    <message>
        <source>Its marks and labels go with it. Results and the conclusion stay here.</source>
        <translation>其标记和标签随之移动。结果和结论留在此处。</translation>
    </message>
    <message>
        <source>Move the recording</source>
        <translation>移动记录</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>The values are in</source>
        <translation>数值单位</translation>
    </message>
    <message>
        <source>The task and the events are set in the EEG tab.</source>
        <translation>任务和事件在 EEG 选项卡中设置。</translation>
    </message>
    <message>
        <source>The stimulus is at (ms)</source>
        <translation>刺激时刻（ms）</translation>
    </message>
    <message>
        <source>Correct the recording</source>
        <translation>更正记录</translation>
    </message>
    <message>
        <source>Delete recording</source>
        <translation>删除记录</translation>
    </message>
    <message>
        <source>Delete the recording %1?</source>
        <translation>删除记录 %1？</translation>
    </message>
    <message>
        <source>Its marks and labels go too, and this cannot be undone. The patient stays.</source>
        <translation>其标记和标签也会删除，且无法撤销。患者保留。</translation>
    </message>
    <message>
        <source>The visit&apos;s recordings</source>
        <translation>本次就诊的记录</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>No warnings.</source>
        <translation>没有警告。</translation>
    </message>
    <message>
        <source>What the recording holds</source>
        <translation>记录的内容</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>更正…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>移动…</translation>
    </message>
    <message>
        <source>Delete recording…</source>
        <translation>删除记录…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>The report was made, but is incomplete: an EEG could not be analysed.</source>
        <translation>报告已生成，但不完整：有一份 EEG 无法分析。</translation>
    </message>
    <message>
        <source>Change the language</source>
        <translation>更改语言</translation>
    </message>
    <message>
        <source>Some of your work could not be saved. Go on, and lose it?</source>
        <translation>您的部分工作未能保存。要继续并放弃这些工作吗？</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>No species is stated. The waves look like a rodent&apos;s, and are read as an animal&apos;s. If they are a person&apos;s, say so (--species human).</source>
        <translation>未注明物种。波形像啮齿动物的，因此按动物判读。如果来自人，请予以指明（--species human）。</translation>
    </message>
    <message>
        <source>Check the id, or add --new-patient to make one.</source>
        <translation>请检查编号，或添加 --new-patient 以新建患者。</translation>
    </message>
    <message>
        <source>%1
Noise %2 nV · r %3</source>
        <translation>%1
噪声 %2 nV · r %3</translation>
    </message>
    <message>
        <source>Only visits from this day</source>
        <translation>仅限自该日起的就诊</translation>
    </message>
    <message>
        <source>Only visits up to this day</source>
        <translation>仅限截至该日的就诊</translation>
    </message>
    <message>
        <source>Lowest age</source>
        <translation>最低年龄</translation>
    </message>
    <message>
        <source>Highest age</source>
        <translation>最高年龄</translation>
    </message>
    <message>
        <source>Lowest mean threshold up to 8 kHz</source>
        <translation>8 kHz 及以下平均阈值的下限</translation>
    </message>
    <message>
        <source>Highest mean threshold up to 8 kHz</source>
        <translation>8 kHz 及以下平均阈值的上限</translation>
    </message>
    <message>
        <source>Only visits at this site</source>
        <translation>仅限该中心的就诊</translation>
    </message>
    <message>
        <source>Only this signal</source>
        <translation>仅限该信号</translation>
    </message>
    <message>
        <source>Only traces of this stimulus</source>
        <translation>仅限该刺激的波形</translation>
    </message>
    <message>
        <source>Only these patients</source>
        <translation>仅限这些患者</translation>
    </message>
    <message>
        <source>Not these patients</source>
        <translation>排除这些患者</translation>
    </message>
    <message>
        <source>Only traces at this level</source>
        <translation>仅限该强度的波形</translation>
    </message>
    <message>
        <source>Take simulated recordings although there are real ones</source>
        <translation>即使有真实记录也选用模拟记录</translation>
    </message>
    <message>
        <source>Make a cohort from the records, or look at one</source>
        <translation>从病历创建队列或查看队列</translation>
    </message>
    <message>
        <source>Name of the cohort</source>
        <translation>队列名称</translation>
    </message>
    <message>
        <source>Label stored recordings by their visits&apos; details</source>
        <translation>按就诊详情为已存记录加标签</translation>
    </message>
    <message>
        <source>What makes a recording tinnitus and not control</source>
        <translation>将记录标为 tinnitus 而非 control 的依据</translation>
    </message>
    <message>
        <source>List the cohorts</source>
        <translation>列出队列</translation>
    </message>
    <message>
        <source>Show a cohort&apos;s groups and recordings</source>
        <translation>显示队列的分组和记录</translation>
    </message>
    <message>
        <source>Draw the cohort again from today&apos;s records</source>
        <translation>按当前病历重新抽取队列</translation>
    </message>
    <message>
        <source>%1 is not a valid prevalence.</source>
        <translation>%1不是有效的患病率。</translation>
    </message>
    <message>
        <source>Give a share between 0 and 1, such as 0.2, or a percentage, such as 20%.</source>
        <translation>请给出 0 到 1 之间的比例（如 0.2）或百分数（如 20%）。</translation>
    </message>
    <message>
        <source>How common the positive label is (default: the clinic&apos;s setting for tinnitus, or 50%)</source>
        <translation>阳性标签的常见程度（默认：本机构的耳鸣患病率设置，或 50%）</translation>
    </message>
    <message>
        <source>The other label, where a cohort has more than two</source>
        <translation>队列有两个以上标签时的另一个标签</translation>
    </message>
    <message>
        <source>Where labels are scores, the lowest that is positive</source>
        <translation>标签为分数时，算作阳性的最低分</translation>
    </message>
    <message>
        <source>Compare the ABR or EEG measures of a cohort&apos;s two labels</source>
        <translation>比较队列中两个标签的 ABR 或 EEG 指标</translation>
    </message>
    <message>
        <source>The ABR&apos;s level (default: the one that most patients have)</source>
        <translation>ABR 的强度（默认：患者最多的强度）</translation>
    </message>
    <message>
        <source>erp takes either files and their --target, or a patient.</source>
        <translation>erp 需要文件及其 --target，或者一位患者，二者选一。</translation>
    </message>
    <message>
        <source>Give FILE... --target CODE, or --patient ID.</source>
        <translation>请指定 FILE... --target CODE，或 --patient ID。</translation>
    </message>
    <message>
        <source>The visit of %1 has no such oddball EEG.</source>
        <translation>%1的就诊没有这样的 Oddball EEG。</translation>
    </message>
    <message>
        <source>Name another with --visit or --task.</source>
        <translation>请用 --visit 或 --task 另行指定。</translation>
    </message>
    <message>
        <source>Measure N1, P2, the MMN and the P300 of an oddball EEG</source>
        <translation>测量 Oddball EEG 的 N1、P2、MMN 和 P300</translation>
    </message>
    <message>
        <source>A stored patient is measured with the visit&apos;s own codes and settings.</source>
        <translation>已保存的患者按该次就诊自身的代码和设置测量。</translation>
    </message>
    <message>
        <source>Draw groups that are matched on any of these</source>
        <translation>抽取按这些项目匹配的分组</translation>
    </message>
    <message>
        <source>Amplitude %1 (%2)</source>
        <translation>波幅 %1 (%2)</translation>
    </message>
    <message>
        <source>Latency %1 (%2)</source>
        <translation>潜伏期 %1 (%2)</translation>
    </message>
    <message>
        <source>ICA lowers the P300 by %1 µV, from %2 to %3 µV: a dropped component is locked to the targets. Unless it is blinks, keep it, or clean without ICA.</source>
        <translation>ICA 使 P300 降低了 %1 µV（从 %2 降至 %3 µV）：有一个被去除的成分与靶刺激锁时。若它不是眨眼，请保留它，或不用 ICA 去伪迹。</translation>
    </message>
    <message numerus="yes">
        <source>Dropped: %n trial(s) in stretches that are marked as bad.</source>
        <translation>
            <numerusform>已剔除位于不良区间内的 %n 个试次。</numerusform>
        </translation>
    </message>
    <message>
        <source>There are %1 targets and only %2 other stimuli, though targets are the rare ones. Check the event codes.</source>
        <translation>靶刺激应较少出现，但现有 %1 个靶刺激，其他刺激仅 %2 个。请检查事件码。</translation>
    </message>
    <message>
        <source>%1 of %2 targets come within %3 ms of another target or a standard. Check the event codes.</source>
        <translation>%2 个靶刺激中有 %1 个与另一靶刺激或标准刺激相距不超过 %3 ms。请检查事件码。</translation>
    </message>
    <message>
        <source>the polarity</source>
        <translation>极性</translation>
    </message>
    <message>
        <source>the ear</source>
        <translation>耳别</translation>
    </message>
    <message>
        <source>the task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>the site</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>the date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>the level</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>the number of sweeps</source>
        <translation>叠加次数</translation>
    </message>
    <message>
        <source>the device&apos;s other settings</source>
        <translation>设备的其他设置</translation>
    </message>
    <message>
        <source>the origin of the data</source>
        <translation>数据来源</translation>
    </message>
    <message>
        <source>the file format</source>
        <translation>文件格式</translation>
    </message>
    <message>
        <source>the duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>the sampling rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>the amplitude scale</source>
        <translation>幅度尺度</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>工频干扰</translation>
    </message>
    <message>
        <source>mains hum or another slow wave</source>
        <translation>工频干扰或其他慢波</translation>
    </message>
    <message>
        <source>hearing</source>
        <translation>听力</translation>
    </message>
    <message>
        <source>real recordings</source>
        <translation>真实记录</translation>
    </message>
    <message>
        <source>simulated recordings</source>
        <translation>模拟记录</translation>
    </message>
    <message>
        <source>the year %1</source>
        <translation>%1 年</translation>
    </message>
    <message>
        <source>%1 to %2 kHz</source>
        <translation>%1 至 %2 kHz</translation>
    </message>
    <message>
        <source>In %1 some codes come while another is held, as from a button. Each was counted once.</source>
        <translation>%1中有些事件码在另一事件码保持期间出现（如按键）。每个只计一次。</translation>
    </message>
    <message numerus="yes">
        <source>The file marks %n stretch(es) as bad. Trials that touch one are dropped.</source>
        <translation>
            <numerusform>文件将 %n 个区间标为不良。与其重叠的试次将被剔除。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 counts or holds a value, and was not taken as EEG.</source>
        <translation>%1是计数值或保持不变的数值，因此未视为 EEG。</translation>
    </message>
    <message>
        <source>Column %1 has no title, and was read as markers.</source>
        <translation>第 %1 列没有标题，已作为标记读取。</translation>
    </message>
    <message>
        <source>The times rise by 1 and were read as ms. If they count samples, give the sample rate (--rate).</source>
        <translation>时间每次递增 1，已按 ms 读取。如果它们是采样点序号，请指定采样率（--rate）。</translation>
    </message>
    <message>
        <source>The rate was taken as %1 Hz, though the times, if they are in %2, show %3 Hz.</source>
        <translation>采样率取为 %1 Hz，但若时间单位为 %2，则应为 %3 Hz。</translation>
    </message>
    <message>
        <source>The heading states %1 Hz, but the times show %2 Hz, which was taken.</source>
        <translation>表头注明 %1 Hz，但时间显示为 %2 Hz，已采用后者。</translation>
    </message>
    <message>
        <source>The clock steps back. That counts as a gap, because samples may have been lost there.</source>
        <translation>时钟出现回跳。该处可能丢失了采样点，因此视为中断。</translation>
    </message>
    <message>
        <source>The file and channels.tsv name the channels differently. They were matched by their order, so %1 is %2.</source>
        <translation>文件与 channels.tsv 的通道名称不同。已按顺序对应，因此%1即%2。</translation>
    </message>
    <message>
        <source>channels.tsv lists channels that the file lacks, such as %1. What it says of them was not used.</source>
        <translation>channels.tsv 列出了文件中没有的通道，如%1。相关信息未被使用。</translation>
    </message>
    <message>
        <source>The event codes are those of the column %1 in events.tsv.</source>
        <translation>事件码取自 events.tsv 的%1列。</translation>
    </message>
    <message>
        <source>The numbers in events.tsv mean different things in different files, so the event codes are those of the column %1.</source>
        <translation>events.tsv 中的编号在不同文件中含义不同，因此事件码取自%1列。</translation>
    </message>
    <message numerus="yes">
        <source>Left out of the visits&apos; details: %n cell(s) of the column %1, such as %2 in row %3. %4</source>
        <translation>
            <numerusform>未写入就诊详情：%1 列的 %n 个单元格，如第 %3 行的 %2。%4</numerusform>
        </translation>
    </message>
    <message>
        <source>Use none, left, right, both or head.</source>
        <translation>请使用 none、left、right、both 或 head。</translation>
    </message>
    <message>
        <source>Give a THI from 0 to 100.</source>
        <translation>请给出 0 至 100 的 THI。</translation>
    </message>
    <message>
        <source>Give a threshold from -20 to 120 dB HL.</source>
        <translation>请给出 -20 至 120 dB HL 的阈值。</translation>
    </message>
    <message>
        <source>Aurium&apos;s audiogram has no %1 Hz.</source>
        <translation>Aurium 的听力图没有 %1 Hz。</translation>
    </message>
    <message>
        <source>Loss of hearing at %3 tells the labels apart, with an AUC of %1. Median in dB HL: %2.</source>
        <translation>%3 的听力损失即可区分标签，AUC 为 %1。中位数（dB HL）：%2。</translation>
    </message>
    <message>
        <source>The date of the recordings tells the labels apart, with an AUC of %1. Median year: %2.</source>
        <translation>记录日期即可区分标签，AUC 为 %1。年份中位数：%2。</translation>
    </message>
    <message>
        <source>The level tells the labels apart, with an AUC of %1. Median in dB: %2.</source>
        <translation>强度即可区分标签，AUC 为 %1。中位数（dB）：%2。</translation>
    </message>
    <message>
        <source>The number of sweeps tells the labels apart, with an AUC of %1. Median: %2.</source>
        <translation>叠加次数即可区分标签，AUC 为 %1。中位数：%2。</translation>
    </message>
    <message>
        <source>The device&apos;s other settings, or words in the traces&apos; titles, tell the labels apart, with an AUC of %1.</source>
        <translation>设备的其他设置或波形标题中的词即可区分标签，AUC 为 %1。</translation>
    </message>
    <message>
        <source>A difference in %4 tells the labels apart, with an AUC of %1. Share of %3: %2.</source>
        <translation>%4的差异即可区分标签，AUC 为 %1。%3的占比：%2。</translation>
    </message>
    <message>
        <source>This result may reflect something else that told the labels apart in the model&apos;s cohort: %1.</source>
        <translation>该结果可能反映的是模型队列中能区分标签的其他因素：%1。</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything to what is known without it (%1; AUC %2).</source>
        <translation>未能证明信号在已知信息（%1；AUC %2）之外有任何增益。</translation>
    </message>
    <message>
        <source>Here “tinnitus” means a THI of %1 or more, and “control” includes milder tinnitus.</source>
        <translation>此处“tinnitus”指 THI 不低于 %1，“control”包含较轻的耳鸣。</translation>
    </message>
    <message>
        <source>The check against the cohort %1 (AUC %2) had too few patients to count.</source>
        <translation>在队列%1上的检验（AUC %2）患者太少，不足为据。</translation>
    </message>
    <message>
        <source>The model has not been shown to be better than chance: against shuffled labels, p = %1. It takes 0.05 or less, and so at least 19 runs.</source>
        <translation>该模型尚未被证实优于随机水平：与打乱标签相比，p = %1。须不大于 0.05，因此至少需要运行 19 次。</translation>
    </message>
    <message>
        <source>This ear has no clear response at the levels that the model reads. Response: %1.</source>
        <translation>在模型读取的强度下，该耳没有明确反应。反应：%1。</translation>
    </message>
    <message>
        <source>Scored too, but with no clear response: %1 dB.</source>
        <translation>已计入评分但无明确反应：%1 dB。</translation>
    </message>
    <message>
        <source>The response seems to be upside down. Check the leads, or turn it over.</source>
        <translation>反应似乎上下颠倒。请检查电极，或将其翻转。</translation>
    </message>
    <message>
        <source>The waveform would be more like the training data upside down or backwards. Check its sign and its times.</source>
        <translation>该波形上下翻转或前后倒置后更接近训练数据。请检查其符号和时间。</translation>
    </message>
    <message>
        <source>The spectrum is unlike the training data: its distance is %1, and the limit is %2.</source>
        <translation>频谱与训练数据不相似：其距离为 %1，而上限为 %2。</translation>
    </message>
    <message>
        <source>The channels do not vary together as in the training data: the distance is %1, and the limit is %2. Check their names and the reference.</source>
        <translation>通道间的相关性与训练数据不同：距离为 %1，而上限为 %2。请检查通道名称和参考电极。</translation>
    </message>
    <message>
        <source>The model gives no finite score for this signal.</source>
        <translation>模型无法对该信号给出有限的分数。</translation>
    </message>
    <message>
        <source>The likelihood ratio is too near to 1: the signal favours neither label.</source>
        <translation>似然比过于接近 1：信号不支持任何一个标签。</translation>
    </message>
    <message>
        <source>The signal favours %1, but not enough at a prevalence of %2%.</source>
        <translation>信号支持%1，但在患病率为 %2% 时尚不充分。</translation>
    </message>
    <message>
        <source>marked as bad</source>
        <translation>被标为不良</translation>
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
        <translation>引出</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>未引出</translation>
    </message>
    <message>
        <source>set by hand</source>
        <translation>手动设定</translation>
    </message>
    <message>
        <source>set by hand; test: %1</source>
        <translation>手动设定；检验：%1</translation>
    </message>
    <message>
        <source>no peak in the window</source>
        <translation>时间窗内无波峰</translation>
    </message>
    <message>
        <source>too few trials to test</source>
        <translation>试次太少，无法检验</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>平均 %1</translation>
    </message>
    <message>
        <source>Means are over the whole window: %1.</source>
        <translation>平均值取自整个时间窗：%1。</translation>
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
        <translation>%1：%2 ms 处的值只是时间窗的边缘，并非波峰。波峰可能在时间窗之外。</translation>
    </message>
    <message>
        <source>%1 has %2 targets and %3 standards, where the cohort has about %4 and %5. Check the event codes, and that no run is missing.</source>
        <translation>%1有 %2 个靶刺激和 %3 个标准刺激，而队列中约为 %4 个和 %5 个。请检查事件码，并确认没有遗漏记录。</translation>
    </message>
    <message>
        <source>No significant cluster (%1)</source>
        <translation>无显著的簇（%1）</translation>
    </message>
    <message>
        <source>%1, d = %2</source>
        <translation>%1，d = %2</translation>
    </message>
    <message>
        <source>Cluster test</source>
        <translation>簇检验</translation>
    </message>
    <message>
        <source>p and Cohen&apos;s d</source>
        <translation>p 与 Cohen&apos;s d</translation>
    </message>
    <message>
        <source>%1 amplitude</source>
        <translation>%1 波幅</translation>
    </message>
    <message>
        <source>%1 latency</source>
        <translation>%1 潜伏期</translation>
    </message>
    <message>
        <source>%1 mean amplitude</source>
        <translation>%1 平均波幅</translation>
    </message>
    <message>
        <source>Reaches past a gap or an end of the recording</source>
        <translation>跨越中断处或超出记录的起点或终点</translation>
    </message>
    <message>
        <source>In a stretch marked as bad</source>
        <translation>位于标为不良的区间内</translation>
    </message>
    <message>
        <source>Export them with more decimals, or give the sample rate (--rate).</source>
        <translation>请以更多小数位导出时间，或指定采样率（--rate）。</translation>
    </message>
    <message>
        <source>The times show a sample rate of %1 Hz, but %2 Hz was given.</source>
        <translation>时间显示采样率为 %1 Hz，但指定的是 %2 Hz。</translation>
    </message>
    <message>
        <source>Leave out the rate (--rate), or remove the column of times if it is wrong.</source>
        <translation>请去掉采样率（--rate）；如果时间列有误，请删除该列。</translation>
    </message>
    <message>
        <source>Latencies, amplitudes and the V/I ratio into a logistic regression</source>
        <translation>潜伏期、波幅和 V/I 比，接逻辑回归</translation>
    </message>
    <message>
        <source>Random shift in training (SD in ms)</source>
        <translation>训练时的随机平移（标准差，ms）</translation>
    </message>
    <message>
        <source>Random noise in training (share of a trace&apos;s size)</source>
        <translation>训练时的随机噪声（占波形大小的比例）</translation>
    </message>
    <message>
        <source>Epochs of reconstruction alone, without labels</source>
        <translation>不用标签、仅做重建的轮数</translation>
    </message>
    <message>
        <source>Traces in µV, scaled to one range, or in sliding windows</source>
        <translation>波形保持 µV、缩放到同一范围，或用滑动窗</translation>
    </message>
    <message>
        <source>Pick two (--positive and --negative), give scores a cut-off (--cut-off), or change the labels.</source>
        <translation>请选择两个（--positive 和 --negative）、为分数给出截断值（--cut-off），或更改标签。</translation>
    </message>
    <message>
        <source>%1 is both the positive and the negative label.</source>
        <translation>%1 既是阳性标签又是阴性标签。</translation>
    </message>
    <message>
        <source>Pick two different labels.</source>
        <translation>请选择两个不同的标签。</translation>
    </message>
    <message>
        <source>The label %1 is no score, so a cut-off cannot place it.</source>
        <translation>标签 %1 不是分数，无法按截断值划分。</translation>
    </message>
    <message>
        <source>Change or clear that label, or pick two labels instead.</source>
        <translation>请更改或清除该标签，或改为选择两个标签。</translation>
    </message>
    <message numerus="yes">
        <source>Matching on %1 keeps %2 of %n patient(s).</source>
        <translation>
            <numerusform>按%1匹配后，%n 名患者中保留 %2 名。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not known for %n patient(s): %1.</source>
        <translation>
            <numerusform>%n 名患者缺少：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Add patients who resemble the other group, fill in what is not known, or match on less.</source>
        <translation>请添加与另一组相似的患者、补全未知信息，或减少匹配项目。</translation>
    </message>
    <message>
        <source>The site of a recording of %1 is not known.</source>
        <translation>%1 有一份记录的中心未知。</translation>
    </message>
    <message>
        <source>Give it in the sheet&apos;s column site, or under the visit&apos;s Details.</source>
        <translation>请在队列表的 site 列或就诊详情中给出。</translation>
    </message>
    <message>
        <source>Without the site %1, the cohort does not hold both labels.</source>
        <translation>去掉中心 %1 后，队列不再包含两个标签。</translation>
    </message>
    <message>
        <source>Add patients of both labels from another site, or use other folds.</source>
        <translation>请添加其他中心两种标签的患者，或改用其他分折方式。</translation>
    </message>
    <message>
        <source>%1 is no rule for labels.</source>
        <translation>%1 不是标签规则。</translation>
    </message>
    <message>
        <source>Give tinnitus, tinnitus-ear, or a THI from 1 to 100 such as thi:38.</source>
        <translation>请给出 tinnitus、tinnitus-ear，或 1 至 100 的 THI，如 thi:38。</translation>
    </message>
    <message>
        <source>Tinnitus at all</source>
        <translation>有无耳鸣</translation>
    </message>
    <message>
        <source>Tinnitus in this ear</source>
        <translation>该耳有无耳鸣</translation>
    </message>
    <message>
        <source>THI of %1 or more</source>
        <translation>THI 不低于 %1</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>年龄</translation>
    </message>
    <message>
        <source>Hearing (dB HL)</source>
        <translation>听力（dB HL）</translation>
    </message>
    <message>
        <source>Site: %1</source>
        <translation>中心：%1</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>手动选择</translation>
    </message>
    <message>
        <source>Matched on %1</source>
        <translation>按%1匹配</translation>
    </message>
    <message>
        <source>Groups cannot be matched on %1.</source>
        <translation>无法按 %1 匹配分组。</translation>
    </message>
    <message>
        <source>Give any of these, separated by commas: %1.</source>
        <translation>请从以下各项中选择，以逗号分隔：%1。</translation>
    </message>
    <message>
        <source>site</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Step (1 SD)</source>
        <translation>步长（1 个标准差）</translation>
    </message>
    <message>
        <source>Odds ratio</source>
        <translation>比值比</translation>
    </message>
    <message>
        <source>Range over folds</source>
        <translation>各折范围</translation>
    </message>
    <message>
        <source>One step in a measure multiplies a trace&apos;s odds of %1 by the odds ratio, before calibration and with the other measures unchanged. The range over folds is no confidence interval.</source>
        <translation>其他指标不变时，某指标每增加一个步长，波形为%1的比值（校准前）即乘以比值比。各折范围不是置信区间。</translation>
    </message>
    <message>
        <source>The labels split a score at %1.</source>
        <translation>标签以分数 %1 为界划分。</translation>
    </message>
    <message>
        <source>The groups are matched on %1.</source>
        <translation>各组已按%1匹配。</translation>
    </message>
    <message>
        <source>Each of %1 sites was left out in turn.</source>
        <translation>%1 个中心依次各留出一次。</translation>
    </message>
    <message>
        <source>The figures hold for recordings like the cohort&apos;s; another device or population may do worse.</source>
        <translation>这些数值适用于与该队列相似的记录；换用其他设备或人群时表现可能更差。</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1（%2 至 %3）</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基线模型</translation>
    </message>
    <message>
        <source>The model has failed this check.</source>
        <translation>该模型未通过此项检验。</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (95% interval %2 to %3).</source>
        <translation>加入信号后 AUC 变化 %1（95% 区间 %2 至 %3）。</translation>
    </message>
    <message>
        <source>With it, the AUC changes by %1 (too few test patients for an interval).</source>
        <translation>加入信号后 AUC 变化 %1（测试患者太少，无法给出区间）。</translation>
    </message>
    <message>
        <source>The signal adds to the baseline.</source>
        <translation>信号对基线模型有增益。</translation>
    </message>
    <message>
        <source>The signal is not shown to add anything.</source>
        <translation>未能证明信号有任何增益。</translation>
    </message>
    <message>
        <source>Without the signal (%1): AUC %2.</source>
        <translation>不用信号（%1）：AUC %2。</translation>
    </message>
    <message>
        <source>Too seldom known to be ruled out: %1.</source>
        <translation>已知信息太少、无法排除的因素：%1。</translation>
    </message>
    <message>
        <source>Size alone: AUC %1.</source>
        <translation>仅凭幅度：AUC %1。</translation>
    </message>
    <message>
        <source>No probability is given.</source>
        <translation>不给出概率。</translation>
    </message>
    <message>
        <source>Likelihood ratio: %1.</source>
        <translation>似然比：%1。</translation>
    </message>
    <message>
        <source>The probability assumes a prevalence of %1%.</source>
        <translation>概率的计算假定患病率为 %1%。</translation>
    </message>
    <message>
        <source>The probability assumes that both labels are equally common.</source>
        <translation>概率的计算假定两个标签同样常见。</translation>
    </message>
    <message>
        <source>Brackets hold 95% intervals.</source>
        <translation>括号内为 95% 区间。</translation>
    </message>
    <message>
        <source>Give a number of 2 or more, pairs, holdout or site.</source>
        <translation>请给出不小于 2 的数，或 pairs、holdout、site。</translation>
    </message>
    <message>
        <source>Import a cohort sheet first, or make a cohort from the records.</source>
        <translation>请先导入队列表，或从病历创建队列。</translation>
    </message>
    <message>
        <source>There is a cohort %1 already.</source>
        <translation>队列 %1 已存在。</translation>
    </message>
    <message>
        <source>Choose another name, or refresh or delete that cohort.</source>
        <translation>请另选名称，或刷新、删除该队列。</translation>
    </message>
    <message>
        <source>the EEG&apos;s peaks</source>
        <translation>EEG 波峰</translation>
    </message>
    <message>
        <source>Give the softer and the louder level in dB, such as 90..100.</source>
        <translation>请以 dB 给出较低和较高的强度，例如 90..100。</translation>
    </message>
    <message>
        <source>The cohort has no trace at %1.</source>
        <translation>队列中没有 %1 的波形。</translation>
    </message>
    <message>
        <source>Give two levels that it has.</source>
        <translation>请给出队列中已有的两个强度。</translation>
    </message>
    <message>
        <source>Telling two levels apart</source>
        <translation>区分两个强度</translation>
    </message>
    <message>
        <source>The study has no kind of model.</source>
        <translation>研究中没有模型类型。</translation>
    </message>
    <message>
        <source>Choose at least one.</source>
        <translation>请至少选择一种。</translation>
    </message>
    <message numerus="yes">
        <source>The ABR of the cohort %1 has %n label(s).</source>
        <translation>
            <numerusform>队列%1的 ABR 有 %n 个标签。</numerusform>
        </translation>
    </message>
    <message>
        <source>Wave %1 is marked in %2 of %3 and %4 of %5 patients.</source>
        <translation>%1 波分别在 %3 名患者中的 %2 名和 %5 名患者中的 %4 名被标记。</translation>
    </message>
    <message numerus="yes">
        <source>These differ, after correcting for %n test(s): %1.</source>
        <translation>
            <numerusform>对 %n 次检验校正后，以下指标有差异：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>No measure could be tested: too few patients have the waves, or age or hearing cannot be told from the label.</source>
        <translation>没有可检验的指标：有这些波的患者太少，或年龄、听力无法与标签区分。</translation>
    </message>
    <message numerus="yes">
        <source>No measure is shown to differ, after correcting for %n test(s).</source>
        <translation>
            <numerusform>对 %n 次检验校正后，未证实任何指标有差异。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2 at %3</source>
        <translation>%1 名%2（%3）</translation>
    </message>
    <message>
        <source>Each patient gives the mean of their ears and visits. Differences are %1 less %2, with 95% intervals.</source>
        <translation>每名患者取其各耳和各次就诊的均值。差值为%1减%2，附 95% 区间。</translation>
    </message>
    <message>
        <source>Each patient is compared with themselves.</source>
        <translation>每名患者与自身比较。</translation>
    </message>
    <message>
        <source>hearing up to 8 kHz</source>
        <translation>8 kHz 及以下听力</translation>
    </message>
    <message>
        <source>hearing above 8 kHz</source>
        <translation>8 kHz 以上听力</translation>
    </message>
    <message>
        <source>The difference and p are adjusted for: %1.</source>
        <translation>差值和 p 已校正：%1。</translation>
    </message>
    <message>
        <source>The labels share no level, so any difference may be one of level.</source>
        <translation>两个标签没有共同的强度，任何差异都可能源于强度。</translation>
    </message>
    <message>
        <source>Too few ages are known to adjust for age.</source>
        <translation>已知年龄太少，无法校正年龄。</translation>
    </message>
    <message>
        <source>Too few audiograms are known to adjust for hearing.</source>
        <translation>听力图太少，无法校正听力。</translation>
    </message>
    <message numerus="yes">
        <source>Not in the difference and p: %n patient(s) without an age or an audiogram.</source>
        <translation>
            <numerusform>未计入差值和 p：%n 名缺少年龄或听力图的患者。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only other levels or conditions.</source>
        <translation>
            <numerusform>已排除：%n 名只有其他强度或条件的患者。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n patient(s) with only one of the labels.</source>
        <translation>
            <numerusform>已排除：%n 名只有一个标签的患者。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Counted only under the rarer label: %n patient(s) with both.</source>
        <translation>
            <numerusform>仅计入较少的标签：%n 名兼有两个标签的患者。</numerusform>
        </translation>
    </message>
    <message>
        <source>Patients without a wave are not in its rows, which can hide that it is smaller in one group.</source>
        <translation>缺少某个波的患者不计入该波的各行，这可能掩盖该波在某一组中更小。</translation>
    </message>
    <message>
        <source>Hedges&apos; g</source>
        <translation>Hedges g</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>p (Holm)</source>
        <translation>p (Holm)</translation>
    </message>
    <message>
        <source>The two labels have no series in common at %1.</source>
        <translation>两个标签在 %1 下没有共同的系列。</translation>
    </message>
    <message>
        <source>Choose another level, or none.</source>
        <translation>请选择其他强度，或不指定。</translation>
    </message>
    <message>
        <source>The two labels were never recorded with the same stimulus and conditions.</source>
        <translation>两个标签从未在相同的刺激和条件下记录。</translation>
    </message>
    <message>
        <source>Correct the conditions if they are stated wrongly, or choose another cohort.</source>
        <translation>如条件有误请更正，否则请选择其他队列。</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) whose visit has no THI, or one that contradicts its side.</source>
        <translation>
            <numerusform>已排除：%n 份就诊没有 THI 或 THI 与侧别矛盾的记录。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s) that the side of the tinnitus does not label.</source>
        <translation>
            <numerusform>已排除：%n 份无法按耳鸣侧别确定标签的记录。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n recording(s), because simulated and real ones are never mixed.</source>
        <translation>
            <numerusform>已排除 %n 份记录，因为模拟记录与真实记录从不混用。</numerusform>
        </translation>
    </message>
    <message>
        <source>Give the side or the THI under each visit&apos;s Details or in a sheet, or widen the filter.</source>
        <translation>请在各次就诊的详情或队列表中给出侧别或 THI，或放宽筛选条件。</translation>
    </message>
    <message>
        <source>All have the label %1, and a model needs two.</source>
        <translation>全部记录的标签都是 %1，而模型需要两个标签。</translation>
    </message>
    <message>
        <source>The cohort would be empty.</source>
        <translation>队列将为空。</translation>
    </message>
    <message>
        <source>Recordings added: %1, relabelled: %2, taken out: %3.</source>
        <translation>记录新增：%1，更改标签：%2，移出：%3。</translation>
    </message>
    <message>
        <source>The records have changed since the cohort was drawn. A refresh would add %1, relabel %2 and take out %3.</source>
        <translation>抽取队列后病历已有变化。刷新将新增 %1 份、更改 %2 份的标签并移出 %3 份。</translation>
    </message>
    <message>
        <source>The cohort %1 was imported, and has no rule to draw it again.</source>
        <translation>队列 %1 是导入的，没有可用于重新抽取的规则。</translation>
    </message>
    <message>
        <source>Import more recordings into it, or make a cohort from the records.</source>
        <translation>请向其中导入更多记录，或从病历创建队列。</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 %2 人</translation>
    </message>
    <message>
        <source>Peaks are compared whatever their call; present: %1.</source>
        <translation>无论判定如何，波峰均参与比较；引出：%1。</translation>
    </message>
    <message numerus="yes">
        <source>For %n patient(s) a value is only the edge of its window.</source>
        <translation>
            <numerusform>有 %n 位患者的某个值只是时间窗的边缘。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The grand averages, unlike the tests, include the bad channels of %n patient(s).</source>
        <translation>
            <numerusform>与检验不同，总平均包含 %n 位患者的坏通道。</numerusform>
        </translation>
    </message>
    <message>
        <source>Women</source>
        <translation>女性</translation>
    </message>
    <message>
        <source>Above 8 kHz</source>
        <translation>8 kHz 以上</translation>
    </message>
    <message>
        <source>The visit already has other details, which were kept. The sheet says: %1. Change them under Details, or give each visit its date.</source>
        <translation>该次就诊已有不同的详情，已予保留。队列表中为：%1。请在详情中更改，或为每次就诊给出日期。</translation>
    </message>
    <message>
        <source>Computed on %1 by the model %2 with Aurium %3.</source>
        <translation>于%1由模型%2使用 Aurium %3 计算。</translation>
    </message>
    <message>
        <source>This is a model&apos;s output, not a diagnosis.</source>
        <translation>这是模型的输出，不是诊断。</translation>
    </message>
    <message>
        <source>The recordings or their review have changed since this result was computed. Compute it again.</source>
        <translation>计算此结果后记录或其判读已有变动。请重新计算。</translation>
    </message>
    <message>
        <source>Cluster tests</source>
        <translation>簇检验</translation>
    </message>
    <message>
        <source>A cluster shows that the groups differ, but not exactly when or at which frequency. Its d is measured where the difference is largest, and so is too high.</source>
        <translation>簇表明两组存在差异，但不能确定差异的确切时间或频率。其 d 取自差异最大处，因此偏高。</translation>
    </message>
    <message>
        <source>N1, P2 and means</source>
        <translation>N1、P2 和平均波幅</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>波峰</translation>
    </message>
    <message>
        <source>This view has no cluster test; see Cluster tests.</source>
        <translation>此视图没有簇检验；请参见“簇检验”。</translation>
    </message>
    <message>
        <source>Clusters with p ≤ 0.05 are marked.</source>
        <translation>已标出 p ≤ 0.05 的簇。</translation>
    </message>
    <message>
        <source>Bands are ± one standard error.</source>
        <translation>阴影带为 ± 1 个标准误。</translation>
    </message>
    <message>
        <source>Drag a mark to move it.</source>
        <translation>拖动标记可移动它。</translation>
    </message>
    <message>
        <source>Bad channels</source>
        <translation>坏通道</translation>
    </message>
    <message>
        <source>Mark bad stretches</source>
        <translation>标记坏段</translation>
    </message>
    <message>
        <source>Drag over a stretch to mark it, or click a marked one to clear it.</source>
        <translation>拖过一段即可标记；单击已标记的段可取消标记。</translation>
    </message>
    <message>
        <source>Effect sizes, before adjustment</source>
        <translation>效应量（校正前）</translation>
    </message>
    <message>
        <source>Each measure in both groups</source>
        <translation>两组的各项指标</translation>
    </message>
    <message>
        <source>The groups of %1</source>
        <translation>%1的各组</translation>
    </message>
    <message>
        <source>All who fit, and later ones too</source>
        <translation>所有符合者，包括今后的</translation>
    </message>
    <message>
        <source>Only those that I tick</source>
        <translation>仅限勾选者</translation>
    </message>
    <message>
        <source>The patients who fit</source>
        <translation>符合条件的患者</translation>
    </message>
    <message>
        <source>unmatched</source>
        <translation>未匹配</translation>
    </message>
    <message>
        <source>New cohort from the records</source>
        <translation>从病历新建队列</translation>
    </message>
    <message>
        <source>Compare groups…</source>
        <translation>比较各组…</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>刷新</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>新建…</translation>
    </message>
    <message>
        <source>The groups side by side</source>
        <translation>各组对照</translation>
    </message>
    <message>
        <source>What the model weighs</source>
        <translation>模型依据的指标</translation>
    </message>
    <message>
        <source>From the records…</source>
        <translation>从病历…</translation>
    </message>
    <message>
        <source>A model learns from a cohort of labelled recordings. Draw one from your patients&apos; visits, or import a CSV sheet with the columns patient, file and label, or a folder whose names tell the labels.</source>
        <translation>模型从带标签记录的队列中学习。请从患者的就诊中抽取队列，或导入含 patient、file 和 label 列的 CSV 队列表，或以名称表明标签的文件夹。</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>THI from a cut-off</source>
        <translation>达到截断值的 THI</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>截断值</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期范围</translation>
    </message>
    <message>
        <source>Real data</source>
        <translation>真实数据</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Match on</source>
        <translation>匹配项目</translation>
    </message>
    <message>
        <source>Negative label</source>
        <translation>阴性标签</translation>
    </message>
    <message>
        <source>Positive from a score of</source>
        <translation>阳性最低分</translation>
    </message>
    <message>
        <source>Leave one site out</source>
        <translation>留一中心法</translation>
    </message>
    <message>
        <source>Marked or cleared a bad channel or stretch</source>
        <translation>标记或取消标记了坏通道或坏段</translation>
    </message>
    <message>
        <source>Cautions about the model</source>
        <translation>关于模型的警示</translation>
    </message>
    <message>
        <source>Bands and ± are one standard error. Only peaks that are present are marked. The time-frequency maps are of the targets, and their pale edges are distorted.</source>
        <translation>阴影带和 ± 为 1 个标准误。仅标出已引出的波峰。时频图对应靶刺激，其浅色边缘失真。</translation>
    </message>
    <message>
        <source>Prevalence of tinnitus</source>
        <translation>耳鸣患病率</translation>
    </message>
    <message>
        <source>The share of those you test who have tinnitus. New results give their probability for it.</source>
        <translation>受检者中有耳鸣者的比例。新结果将按此给出概率。</translation>
    </message>
    <message>
        <source>Choose a cohort and some kinds of model or a paper&apos;s preset, then Run. The tables appear here.</source>
        <translation>请选择队列以及若干模型类型或论文预设，然后点击“运行”。表格将显示在此处。</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>表单</translation>
    </message>
    <message>
        <source>A change in the form writes this file anew. Ctrl+Z brings back what you typed.</source>
        <translation>更改表单会重写此文件。按 Ctrl+Z 可恢复您输入的内容。</translation>
    </message>
    <message>
        <source>Study file</source>
        <translation>研究文件</translation>
    </message>
    <message>
        <source>Kinds of model</source>
        <translation>模型类型</translation>
    </message>
    <message>
        <source>None: choose the kinds below</source>
        <translation>无：在下方选择类型</translation>
    </message>
    <message>
        <source>Settings, with one value or several to compare</source>
        <translation>设置：一个值，或多个待比较的值</translation>
    </message>
    <message>
        <source>Add a setting…</source>
        <translation>添加设置…</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Values, separated by semicolons</source>
        <translation>以分号分隔的值</translation>
    </message>
    <message>
        <source>The database is on a network share (%1), where it can be damaged.</source>
        <translation>数据库位于网络共享（%1）上，可能会损坏。</translation>
    </message>
    <message>
        <source>The database is in a folder that %1 synchronises, which can damage it and copies patients&apos; data elsewhere.</source>
        <translation>数据库位于由 %1 同步的文件夹中，这可能损坏数据库，并会将患者数据复制到别处。</translation>
    </message>
    <message>
        <source>Close Aurium, move %1 to a local folder that is not synchronised, and name it there with --db.</source>
        <translation>请关闭 Aurium，将 %1 移到不同步的本地文件夹，并用 --db 指定新位置。</translation>
    </message>
    <message>
        <source>This MATLAB file is damaged.</source>
        <translation>此 MATLAB 文件已损坏。</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MB.</source>
        <translation>文件解压后超过 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>Save the dataset again in EEGLAB, with its samples in an .fdt file.</source>
        <translation>请在 EEGLAB 中重新保存该数据集，并将采样数据存入 .fdt 文件。</translation>
    </message>
    <message>
        <source>%1 is %2, whose commas leave its resolution in doubt.</source>
        <translation>%1 为 %2，其中的逗号使分辨率无法确定。</translation>
    </message>
    <message>
        <source>Write the resolution with a decimal point, and the unit after it.</source>
        <translation>请用小数点书写分辨率，并在其后写明单位。</translation>
    </message>
    <message>
        <source>Pictures (%1);;All files (*)</source>
        <translation>图片 (%1);;所有文件 (*)</translation>
    </message>
</context>
</TS>
