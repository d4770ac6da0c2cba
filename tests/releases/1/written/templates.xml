<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header>
    <Name>Catalogue</Name>
    <TimeStamp>2024-05-02T07:00:00Z</TimeStamp>
    <Author>
      <Name>Zoë</Name>
    </Author>
    <Organization>
      <Name>R&amp;D</Name>
    </Organization>
    <OriginatingSystem>MRO-7</OriginatingSystem>
  </Header>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ActivityActual uid="_1">
      <ClassifiedAs>
        <Classification uid="_2" classRef="_3"/>
      </ClassifiedAs>
      <ContractAssignment uid="_4">
        <ClassifiedAs>
          <Classification uid="_5" classRef="_6"/>
        </ClassifiedAs>
        <AssignedContract uidRef="_7"/>
      </ContractAssignment>
      <DateTimeAssignment uid="_8">
        <ClassifiedAs>
          <Classification uid="_9" classRef="_10"/>
        </ClassifiedAs>
        <AssignedDate>2024-04-01T04:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </ActivityActual>
    <ActivityActual uid="_11">
      <Id>
        <Identifier uid="_12" id="SORTIE-12" idRoleRef="_13"/>
      </Id>
    </ActivityActual>
    <Address uid="_14">
      <Town>Leeds</Town>
      <PostalCode>LS1 4AP</PostalCode>
    </Address>
    <ApplicationDomain uid="_15">
      <Definition uidRef="_16"/>
    </ApplicationDomain>
    <Certification uid="_17">
      <Id>
        <Identifier uid="_18" id="ARC-118" idRoleRef="_19"/>
      </Id>
      <Description>
        <Descriptor uid="_20">
          <LocalizedString>Engine release</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_21" classRef="_22"/>
          </ClassifiedAs>
        </Descriptor>
        <Descriptor uid="_23">
          <LocalizedString>After overhaul</LocalizedString>
        </Descriptor>
      </Description>
      <ClassifiedAs>
        <Classification uid="_24" classRef="_25"/>
      </ClassifiedAs>
      <DateTimeAssignment uid="_26">
        <ClassifiedAs>
          <Classification uid="_27" classRef="_28"/>
        </ClassifiedAs>
        <AssignedDate>2024-01-01T11:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <DateTimeAssignment uid="_29">
        <ClassifiedAs>
          <Classification uid="_30" classRef="_31"/>
        </ClassifiedAs>
        <AssignedDate>2024-12-01T11:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <DocumentAssignment uid="_32">
        <AssignedDocument uidRef="_33"/>
      </DocumentAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_34">
        <ClassifiedAs>
          <Classification uid="_35" classRef="_36"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_37"/>
      </OrganizationOrPersonInOrganizationAssignment>
      <StateAssignment uid="_38">
        <AssignedState uidRef="_39"/>
      </StateAssignment>
    </Certification>
    <Collection uid="_40">
      <Id>
        <Identifier uid="_41" id="NORTH" idRoleRef="_42"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_43" classRef="_44"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_45" xsi:type="plcs:CollectionVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_46" xsi:type="plcs:CollectionViewDefinition">
              <InitialContext uidRef="_47"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Collection>
    <CollectionMembership uid="_48">
      <Member uidRef="_49"/>
      <OfCollection uidRef="_46"/>
      <EffectivityAssignment uid="_50">
        <ClassifiedAs>
          <Classification uid="_51" classRef="_52"/>
        </ClassifiedAs>
        <AssignedEffectivity uidRef="_53"/>
      </EffectivityAssignment>
    </CollectionMembership>
    <Contract uid="_7">
      <Id>
        <Identifier uid="_54" id="SUP-2024-007" idRoleRef="_55"/>
      </Id>
    </Contract>
    <DatedEffectivity uid="_56">
      <StartBound>2024-02-01T02:00:00Z</StartBound>
      <EndBound>2024-11-01T02:00:00Z</EndBound>
    </DatedEffectivity>
    <DatedEffectivity uid="_53">
      <StartBound>2024-03-01T05:00:00Z</StartBound>
      <EndBound>2024-09-01T05:00:00Z</EndBound>
    </DatedEffectivity>
    <DatedEffectivity uid="_57">
      <StartBound>2024-05-01T06:00:00Z</StartBound>
      <EndBound>2024-08-01T06:00:00Z</EndBound>
    </DatedEffectivity>
    <DigitalFile uid="_58">
      <Id>
        <Identifier uid="_59" id="amm-72.pdf" idRoleRef="_60"/>
      </Id>
    </DigitalFile>
    <Document uid="_61">
      <Id>
        <Identifier uid="_62" id="AMM-72" idRoleRef="_63"/>
      </Id>
      <Description>
        <Descriptor uid="_64">
          <LocalizedString>Engine manual</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_65" classRef="_22"/>
          </ClassifiedAs>
        </Descriptor>
        <Descriptor uid="_66">
          <LocalizedString>Chapter 72</LocalizedString>
        </Descriptor>
      </Description>
      <Versions>
        <ProductVersion uid="_67" xsi:type="plcs:DocumentVersion">
          <Id>
            <Identifier uid="_68" id="B" idContextRef="_62" idRoleRef="_69"/>
          </Id>
          <ViewDefinitions>
            <ProductViewDefinition uid="_70" xsi:type="plcs:DigitalDocumentDefinition">
              <InitialContext uidRef="_47"/>
              <Files>
                <DigitalFile uidRef="_58"/>
              </Files>
            </ProductViewDefinition>
            <ProductViewDefinition uid="_71" xsi:type="plcs:PhysicalDocumentDefinition">
              <InitialContext uidRef="_47"/>
              <Components>
                <Hardcopy uidRef="_72"/>
              </Components>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
      <EffectivityAssignment uid="_73">
        <ClassifiedAs>
          <Classification uid="_74" classRef="_52"/>
        </ClassifiedAs>
        <AssignedEffectivity uidRef="_57"/>
      </EffectivityAssignment>
    </Document>
    <Document uid="_75">
      <Id>
        <Identifier uid="_76" id="FCB-1" idRoleRef="_63"/>
      </Id>
    </Document>
    <Document uid="_33">
      <Id>
        <Identifier uid="_77" id="TR-5521" idRoleRef="_63"/>
      </Id>
    </Document>
    <Envelope uid="_78">
      <Id>
        <Identifier uid="_79" id="ENV-1" idRoleRef="_80"/>
      </Id>
      <Wrapping uidRef="_81"/>
      <DateTimeAssignment uid="_82">
        <ClassifiedAs>
          <Classification uid="_83" classRef="_84"/>
        </ClassifiedAs>
        <AssignedDate>2024-09-01T15:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_85">
        <ClassifiedAs>
          <Classification uid="_86" classRef="_87"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_88"/>
      </OrganizationOrPersonInOrganizationAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_89">
        <ClassifiedAs>
          <Classification uid="_90" classRef="_91"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_92"/>
      </OrganizationOrPersonInOrganizationAssignment>
    </Envelope>
    <ExchangeContextClassLibrary uid="_93">
      <LibraryId>https://example.com/library</LibraryId>
    </ExchangeContextClassLibrary>
    <ExternalItem uid="_94">
      <Id>
        <Identifier uid="_95" id="FM0009" idContextRef="_92" idRoleRef="_60"/>
      </Id>
      <Source uidRef="_75"/>
    </ExternalItem>
    <ExternalOwlClass uid="_96">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_22">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Name</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_97">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Organization_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_60">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_98">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Descriptor_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_28">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_start</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_31">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_end</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_99">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Employee</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_100">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_of_birth</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_101">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_69">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Version_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_102">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Planned_effectivity</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_103">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_as_individual_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_104">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Stock_number_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_105">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_106">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_107">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NSN_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_108">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Cumulative_reading</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_109">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_observation</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_110">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Increment_from</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_3">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Maintenance_event</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_10">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_extraction</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_55">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Contract_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_6">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Support_contract</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_111">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_usage</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_42">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Collection_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_44">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Fleet</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_52">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Actual_effectivity</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_63">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Document_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_112">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Fault_state</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_113">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#State_definition_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_114">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_occurrence</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_115">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Actual_observer</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_116">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Fault_state_assignment</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_19">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Certification_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_25">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Airworthiness_certification</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_36">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Certifying_organization</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_117">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Scheme_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_13">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Activity_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_118">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Meter_reading</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_119">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Journal_event</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_120">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_creation</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_121">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Post_sortie</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_122">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Measuring_activity</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_123">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Measured_during</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_124">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Measured_by</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_125">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#DEX_version</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_80">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Envelope_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_87">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Sender</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_91">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Recipient</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_84">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_sent</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_16">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_126">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_127">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serviceable</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_128">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Engine_starts</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_129">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#count</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_130">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_131">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#hour</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_132">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Value_increment</Individual>
    </ExternalOwlObject>
    <ExternalPropertyDefinition uid="_133">
      <Definition uidRef="_128"/>
    </ExternalPropertyDefinition>
    <ExternalPropertyDefinition uid="_134">
      <Definition uidRef="_130"/>
    </ExternalPropertyDefinition>
    <ExternalPropertyDefinition uid="_135">
      <Definition uidRef="_132"/>
    </ExternalPropertyDefinition>
    <ExternalUnit uid="_136">
      <Definition uidRef="_129"/>
    </ExternalUnit>
    <ExternalUnit uid="_137">
      <Definition uidRef="_131"/>
    </ExternalUnit>
    <Hardcopy uid="_72">
      <Description>
        <Descriptor uid="_138">
          <LocalizedString>Ring binder</LocalizedString>
        </Descriptor>
      </Description>
    </Hardcopy>
    <LifeCycleStage uid="_139">
      <Definition uidRef="_126"/>
    </LifeCycleStage>
    <Message uid="_81">
      <ClassifiedAs>
        <Classification uid="_140" classRef="_125"/>
      </ClassifiedAs>
      <Contains>
        <ActivityActual uidRef="_1"/>
      </Contains>
      <DefinedBy>
        <Organization uidRef="_37"/>
      </DefinedBy>
      <ExchangeContextClassLibrary uidRef="_93"/>
    </Message>
    <NumericalContext uid="_141">
      <Accuracy>0.05</Accuracy>
      <SignificantDigits>3</SignificantDigits>
    </NumericalContext>
    <Organization uid="_92">
      <Id>
        <Identifier uid="_142" id="Z0001" idRoleRef="_96"/>
      </Id>
      <Description>
        <Descriptor uid="_143">
          <LocalizedString>Example Aero Engines &amp; Söhne</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_144" classRef="_22"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
    </Organization>
    <Organization uid="_37">
      <Id>
        <Identifier uid="_145" id="EXAMPLE-AIR" idRoleRef="_97"/>
        <Identifier uid="_146" id="CUST-7" idContextRef="_92" idRoleRef="_97">
          <ClassifiedAs>
            <Classification uid="_147" classRef="_60"/>
          </ClassifiedAs>
        </Identifier>
      </Id>
      <Description>
        <Descriptor uid="_148">
          <LocalizedString lang="sv">Exempelflyg</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_149" classRef="_22"/>
          </ClassifiedAs>
          <DescriptionContext>
            <Organization uidRef="_92"/>
          </DescriptionContext>
        </Descriptor>
        <Descriptor uid="_150">
          <Id>
            <Identifier uid="_151" id="DESC-1" idRoleRef="_98"/>
          </Id>
          <LocalizedString>Flies "regional" routes,
&lt;all&gt; year</LocalizedString>
          <DescriptionContext>
            <Organization uidRef="_92"/>
          </DescriptionContext>
          <DateTimeAssignment uid="_152">
            <ClassifiedAs>
              <Classification uid="_153" classRef="_28"/>
            </ClassifiedAs>
            <AssignedDate>2024-01-01T00:00:00Z</AssignedDate>
          </DateTimeAssignment>
          <DateTimeAssignment uid="_154">
            <ClassifiedAs>
              <Classification uid="_155" classRef="_31"/>
            </ClassifiedAs>
            <AssignedDate>2024-02-01T00:00:00Z</AssignedDate>
          </DateTimeAssignment>
          <OrganizationOrPersonInOrganizationAssignment uid="_156">
            <AssignedEntity uidRef="_92"/>
          </OrganizationOrPersonInOrganizationAssignment>
        </Descriptor>
      </Description>
    </Organization>
    <Part uid="_157">
      <Id>
        <Identifier uid="_158" id="GB-200" idContextRef="_92" idRoleRef="_101"/>
      </Id>
      <Versions>
        <ProductVersion uid="_159" xsi:type="plcs:PartVersion">
          <Id>
            <Identifier uid="_160" id="C" idContextRef="_158" idRoleRef="_69"/>
          </Id>
          <ViewDefinitions>
            <ProductViewDefinition uid="_161" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_47"/>
              <NextAssemblyViewUsage uid="_162">
                <EffectivityAssignment uid="_163">
                  <ClassifiedAs>
                    <Classification uid="_164" classRef="_102"/>
                  </ClassifiedAs>
                  <AssignedEffectivity uidRef="_56"/>
                </EffectivityAssignment>
                <Related uidRef="_165"/>
                <LocationIndicator>
                  <Identifier uid="_166" id="POS-1" idRoleRef="_60"/>
                </LocationIndicator>
                <Quantity>
                  <ValueWithUnit uid="_167" xsi:type="plcs:NumericalValue">
                    <Definition uidRef="_133"/>
                    <Unit uidRef="_136"/>
                    <ValueComponent>4.0</ValueComponent>
                  </ValueWithUnit>
                </Quantity>
              </NextAssemblyViewUsage>
            </ProductViewDefinition>
          </ViewDefinitions>
          <StateAssignment uid="_168">
            <AssignedState uidRef="_169"/>
          </StateAssignment>
        </ProductVersion>
      </Versions>
    </Part>
    <Part uid="_170">
      <Id>
        <Identifier uid="_171" id="BRG-6204" idRoleRef="_101"/>
      </Id>
      <Versions>
        <ProductVersion uid="_172" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_165" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_47"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <Part uid="_173">
      <Id>
        <Identifier uid="_174" id="TF-900-A" idContextRef="_92" idRoleRef="_101"/>
      </Id>
      <Versions>
        <ProductVersion uid="_175" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_176" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_47"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
      <CertificationAssignment uid="_177">
        <AssignedCertification uidRef="_17"/>
      </CertificationAssignment>
    </Part>
    <Person uid="_178">
      <LastName>O'Neil</LastName>
      <FirstName>Zoë</FirstName>
      <MiddleNames>
        <STRING>Ann</STRING>
      </MiddleNames>
      <PrefixTitles>
        <STRING>Dr</STRING>
      </PrefixTitles>
      <SuffixTitles>
        <STRING>CEng</STRING>
      </SuffixTitles>
      <DateTimeAssignment uid="_179">
        <ClassifiedAs>
          <Classification uid="_180" classRef="_100"/>
        </ClassifiedAs>
        <AssignedDate>1980-02-29T00:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </Person>
    <Person uid="_181">
      <LastName>Nakamura</LastName>
    </Person>
    <PersonInOrganization uid="_88">
      <Id>
        <Identifier uid="_182" id="EMP-0042" idRoleRef="_60"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_183" classRef="_99"/>
      </ClassifiedAs>
      <ConcernedPerson uidRef="_178"/>
      <ContainingOrganization uidRef="_37"/>
      <DateTimeAssignment uid="_184">
        <ClassifiedAs>
          <Classification uid="_185" classRef="_28"/>
        </ClassifiedAs>
        <AssignedDate>2024-01-01T01:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <DateTimeAssignment uid="_186">
        <ClassifiedAs>
          <Classification uid="_187" classRef="_31"/>
        </ClassifiedAs>
        <AssignedDate>2024-12-01T01:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <AddressAssignment uid="_188">
        <AssignedAddress uidRef="_14"/>
      </AddressAssignment>
    </PersonInOrganization>
    <ProductAsIndividual uid="_189">
      <Id>
        <Identifier uid="_190" id="GB-0009" idRoleRef="_103"/>
      </Id>
      <Versions>
        <ProductVersion uid="_191" xsi:type="plcs:ProductAsRealized">
          <Id>
            <Identifier uid="_192" id="MOD-2" idContextRef="_190" idRoleRef="_69"/>
          </Id>
          <ViewDefinitions>
            <ProductViewDefinition uid="_49" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_47"/>
              <PropertyValueAssignment uid="_193">
                <AssignedPropertyValues>
                  <PropertyValue uid="_194" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_195" classRef="_118"/>
                    </ClassifiedAs>
                    <Definition uidRef="_134"/>
                    <DateTimeAssignment uid="_196">
                      <ClassifiedAs>
                        <Classification uid="_197" classRef="_109"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-08-01T12:00:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_137"/>
                    <ValueComponent>1e-7</ValueComponent>
                    <ValueContext uidRef="_141"/>
                  </PropertyValue>
                  <PropertyValue uid="_198" xsi:type="plcs:StringValue">
                    <ClassifiedAs>
                      <Classification uid="_199" classRef="_119"/>
                    </ClassifiedAs>
                    <Definition uidRef="_133"/>
                    <DateTimeAssignment uid="_200">
                      <ClassifiedAs>
                        <Classification uid="_201" classRef="_120"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-08-01T13:00:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <ValueComponent>
                      <LocalizedString lang="en">many</LocalizedString>
                    </ValueComponent>
                  </PropertyValue>
                  <PropertyValue uid="_202" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_203" classRef="_121"/>
                    </ClassifiedAs>
                    <Definition uidRef="_134"/>
                    <ActivityAssignment uid="_204">
                      <ClassifiedAs>
                        <Classification uid="_205" classRef="_122"/>
                      </ClassifiedAs>
                      <AssignedActivity uidRef="_1"/>
                    </ActivityAssignment>
                    <ActivityAssignment uid="_206">
                      <ClassifiedAs>
                        <Classification uid="_207" classRef="_123"/>
                      </ClassifiedAs>
                      <AssignedActivity uidRef="_11"/>
                    </ActivityAssignment>
                    <DateTimeAssignment uid="_208">
                      <ClassifiedAs>
                        <Classification uid="_209" classRef="_109"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-08-01T14:00:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <OrganizationOrPersonInOrganizationAssignment uid="_210">
                      <ClassifiedAs>
                        <Classification uid="_211" classRef="_124"/>
                      </ClassifiedAs>
                      <AssignedEntity uidRef="_88"/>
                    </OrganizationOrPersonInOrganizationAssignment>
                    <Unit uidRef="_137"/>
                    <ValueComponent>-2.25</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
          <SchemeSubjectAssignment uid="_212">
            <AssignedScheme uidRef="_213"/>
          </SchemeSubjectAssignment>
          <StateAssignment uid="_214">
            <ClassifiedAs>
              <Classification uid="_215" classRef="_116"/>
            </ClassifiedAs>
            <AssignedState uidRef="_216"/>
          </StateAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductAsIndividual uid="_217">
      <Id>
        <Identifier uid="_218" id="00417" idContextRef="_174" idRoleRef="_105"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_219" classRef="_106">
          <DateTimeAssignment uid="_220">
            <ClassifiedAs>
              <Classification uid="_221" classRef="_28"/>
            </ClassifiedAs>
            <AssignedDate>2024-01-01T03:00:00Z</AssignedDate>
          </DateTimeAssignment>
          <DateTimeAssignment uid="_222">
            <ClassifiedAs>
              <Classification uid="_223" classRef="_31"/>
            </ClassifiedAs>
            <AssignedDate>2024-10-01T03:00:00Z</AssignedDate>
          </DateTimeAssignment>
          <OrganizationOrPersonInOrganizationAssignment uid="_224">
            <AssignedEntity uidRef="_37"/>
          </OrganizationOrPersonInOrganizationAssignment>
        </Classification>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_225" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_226" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_47"/>
              <PropertyValueAssignment uid="_227">
                <AssignedPropertyValues>
                  <PropertyValue uid="_228" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_229" classRef="_108"/>
                    </ClassifiedAs>
                    <Definition uidRef="_134"/>
                    <DateTimeAssignment uid="_230">
                      <ClassifiedAs>
                        <Classification uid="_231" classRef="_109"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-05T14:30:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_137"/>
                    <ValueComponent>1523.4</ValueComponent>
                  </PropertyValue>
                  <PropertyValue uid="_232" xsi:type="plcs:NumericalValue">
                    <Definition uidRef="_135"/>
                    <PropertyValueRelationship uid="_233">
                      <ClassifiedAs>
                        <Classification uid="_234" classRef="_110"/>
                      </ClassifiedAs>
                      <Related uidRef="_228"/>
                    </PropertyValueRelationship>
                    <Unit uidRef="_137"/>
                    <ValueComponent>2.6</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
          <ActivityAssignment uid="_235">
            <ClassifiedAs>
              <Classification uid="_236" classRef="_111"/>
            </ClassifiedAs>
            <AssignedActivity uidRef="_1"/>
          </ActivityAssignment>
          <CertificationAssignment uid="_237">
            <AssignedCertification uidRef="_17"/>
          </CertificationAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_238">
      <ProductDesign uidRef="_157"/>
      <IndividualProduct uidRef="_189"/>
    </ProductDesignToIndividual>
    <ProductDesignToIndividual uid="_239">
      <ProductDesign uidRef="_173"/>
      <IndividualProduct uidRef="_217"/>
    </ProductDesignToIndividual>
    <ResourceItem uid="_240">
      <Id>
        <Identifier uid="_241" id="3110-99-555-0202" idRoleRef="_104"/>
      </Id>
      <Description>
        <Descriptor uid="_242">
          <LocalizedString>Ball bearing</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_243" classRef="_22"/>
          </ClassifiedAs>
        </Descriptor>
        <Descriptor uid="_244">
          <LocalizedString>Sealed on both sides</LocalizedString>
        </Descriptor>
      </Description>
    </ResourceItem>
    <ResourceItem uid="_245">
      <Id>
        <Identifier uid="_246" id="2840-99-555-0101" idRoleRef="_107"/>
      </Id>
    </ResourceItem>
    <ResourceItemRealization uid="_247">
      <Item uidRef="_170"/>
      <ResourceItem uidRef="_240"/>
    </ResourceItemRealization>
    <ResourceItemRealization uid="_248">
      <Item uidRef="_173"/>
      <ResourceItem uidRef="_245"/>
    </ResourceItemRealization>
    <Scheme uid="_213">
      <Id>
        <Identifier uid="_249" id="PLAN-1" idRoleRef="_117"/>
      </Id>
      <Description>
        <Descriptor uid="_250">
          <LocalizedString>Maintenance plan</LocalizedString>
        </Descriptor>
      </Description>
      <Versions>
        <SchemeVersion uid="_251">
          <Id>
            <Identifier uid="_252" id="3" idContextRef="_249" idRoleRef="_69"/>
          </Id>
          <Description>
            <Descriptor uid="_253">
              <LocalizedString>Longer intervals</LocalizedString>
            </Descriptor>
          </Description>
        </SchemeVersion>
      </Versions>
    </Scheme>
    <SetMembership uid="_254">
      <Member uidRef="_94"/>
      <OfSet uidRef="_112"/>
    </SetMembership>
    <StateAssertion uid="_255">
      <AssertedState uidRef="_169"/>
      <ConformanceState uidRef="_256"/>
    </StateAssertion>
    <StateAssertion uid="_257">
      <AssertedState uidRef="_216"/>
      <ConformanceState uidRef="_258"/>
      <DateTimeAssignment uid="_259">
        <ClassifiedAs>
          <Classification uid="_260" classRef="_114"/>
        </ClassifiedAs>
        <AssignedDate>2024-06-01T08:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </StateAssertion>
    <StateAssertion uid="_261">
      <AssertedState uidRef="_39"/>
      <ConformanceState uidRef="_256"/>
    </StateAssertion>
    <StateAssessment uid="_262">
      <AssessedState uidRef="_263"/>
      <ComparableState uidRef="_256"/>
      <DateTimeAssignment uid="_264">
        <ClassifiedAs>
          <Classification uid="_265" classRef="_114"/>
        </ClassifiedAs>
        <AssignedDate>2024-07-01T10:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </StateAssessment>
    <StateDefinition uid="_256">
      <Definition uidRef="_127"/>
    </StateDefinition>
    <StateDefinition uid="_258">
      <Definition uidRef="_94"/>
    </StateDefinition>
    <StateObserved uid="_169"/>
    <StateObserved uid="_216">
      <Id>
        <Identifier uid="_266" id="OBS-1" idRoleRef="_113"/>
      </Id>
      <Description>
        <Descriptor uid="_267">
          <LocalizedString>Leak</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_268" classRef="_22"/>
          </ClassifiedAs>
        </Descriptor>
        <Descriptor uid="_269">
          <LocalizedString>Oil loss &lt; 0.1 l/h</LocalizedString>
        </Descriptor>
      </Description>
      <DateTimeAssignment uid="_270">
        <ClassifiedAs>
          <Classification uid="_271" classRef="_114"/>
        </ClassifiedAs>
        <AssignedDate>2024-06-01T07:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_272">
        <ClassifiedAs>
          <Classification uid="_273" classRef="_115"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_88"/>
      </OrganizationOrPersonInOrganizationAssignment>
    </StateObserved>
    <StateObserved uid="_263">
      <Id>
        <Identifier uid="_274" id="OBS-2" idRoleRef="_113"/>
      </Id>
      <Description>
        <Descriptor uid="_275">
          <LocalizedString>Walk-round</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_276" classRef="_22"/>
          </ClassifiedAs>
        </Descriptor>
        <Descriptor uid="_277">
          <LocalizedString>Looks sound</LocalizedString>
        </Descriptor>
      </Description>
      <DateTimeAssignment uid="_278">
        <ClassifiedAs>
          <Classification uid="_279" classRef="_114"/>
        </ClassifiedAs>
        <AssignedDate>2024-07-01T09:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_280">
        <ClassifiedAs>
          <Classification uid="_281" classRef="_115"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_37"/>
      </OrganizationOrPersonInOrganizationAssignment>
    </StateObserved>
    <StateObserved uid="_39"/>
    <ViewDefinitionContext uid="_47">
      <ApplicationDomain uidRef="_15"/>
      <LifeCycleStage uidRef="_139"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>
